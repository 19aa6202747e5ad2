import { propertyOf } from './dom'
import { getOrCreate } from './shared'

/** `true` sets an attribute without a value. `false` or `''` restores the original value. */
type Value = string | boolean

/** Sets attributes and inline styles on the user's elements, and can undo each change. */
export interface Writer {
  /**
   * `data-*`, `aria-*`, `role`, `tabindex` and `disabled` are attributes. Other names are CSS
   * properties.
   */
  set(node: HTMLElement, name: string, value: Value): void
  /** Like `set`, but does not overwrite a value that other code has written. */
  suggest(node: HTMLElement, name: string, value: Value): void
  /** Sets a boolean attribute on these nodes, and removes it from previously marked nodes. */
  mark(nodes: HTMLElement[], name: string): void
  /** Rewrites our styles after the `style` attribute was replaced. Returns whether any were lost. */
  reapply(node: HTMLElement): boolean
  /** Undoes all changes on the nodes that pass the test. */
  restore(test?: (node: HTMLElement) => boolean): void
}

interface Note {
  original: string | null
  written: string
}

const isAttribute = (name: string): boolean => /^(data-|aria-|role$|tabindex$|disabled$)/.test(name)

const read = (node: HTMLElement, name: string): string | null =>
  isAttribute(name)
    ? node.getAttribute(name)
    : propertyOf(node, 'style').getPropertyValue(name) || null

function put(node: HTMLElement, name: string, text: string | null): void {
  if (!isAttribute(name)) propertyOf(node, 'style').setProperty(name, text ?? '')
  else if (text === null) node.removeAttribute(name)
  else node.setAttribute(name, text)
}

export function createWriter(): Writer {
  const notes = new Map<HTMLElement, Map<string, Note>>()
  // The browser reformats the `style` attribute on each change, so keep its original text.
  const originalStyles = new WeakMap<HTMLElement, { markup: string | null; cssText: string }>()
  const marked = new Map<string, HTMLElement[]>()

  function undo(node: HTMLElement, name: string): void {
    const note = notes.get(node)?.get(name)
    if (!note) return
    notes.get(node)?.delete(name)
    if (note.written === read(node, name)) put(node, name, note.original)
  }

  function set(node: HTMLElement, name: string, value: Value): void {
    if (!value) return undo(node, name)
    const text = value === true ? '' : value
    const current = read(node, name)
    if (current === text) return

    const isStyle = !isAttribute(name)
    if (isStyle && !originalStyles.has(node)) {
      const { cssText } = propertyOf(node, 'style')
      originalStyles.set(node, { markup: node.getAttribute('style'), cssText })
    }
    const written = getOrCreate(notes, node, () => new Map<string, Note>())
    const note = written.get(name)
    put(node, name, text)
    written.set(name, {
      original: note?.written === current ? note.original : current,
      written: isStyle ? (read(node, name) ?? '') : text,
    })
  }

  function restoreStyleText(node: HTMLElement): void {
    const first = originalStyles.get(node)
    originalStyles.delete(node)
    if (first?.cssText !== propertyOf(node, 'style').cssText) return
    if (first.markup !== node.getAttribute('style')) {
      if (first.markup === null) node.removeAttribute('style')
      else if (first.markup !== first.cssText) node.setAttribute('style', first.markup)
    }
  }

  return {
    set,
    suggest(node, name, value) {
      const current = read(node, name)
      if (current === null || current === notes.get(node)?.get(name)?.written)
        set(node, name, value)
    },
    mark(nodes, name) {
      for (const node of marked.get(name) ?? []) if (!nodes.includes(node)) undo(node, name)
      for (const node of nodes) set(node, name, true)
      marked.set(name, nodes)
    },
    reapply(node) {
      const written = [...(notes.get(node) ?? [])]
      const lost = written.filter(([name]) => !isAttribute(name) && read(node, name) === null)
      for (const [name, note] of lost) {
        note.original = null
        put(node, name, note.written)
      }
      return lost.some(([, note]) => note.written)
    },
    restore(test = () => true) {
      for (const [node, written] of notes) {
        if (!test(node)) continue
        for (const name of written.keys()) undo(node, name)
        notes.delete(node)
        restoreStyleText(node)
      }
    },
  }
}
