// Clones the items of a loop that is too short to fill the view with each item shown only once. The
// copies are inert and hidden from screen readers, and a MutationObserver keeps them in sync with
// their items.
import { childrenOf, isElement, propertyOf, windowOf } from '../../util/dom'

/** Attributes that must be unique, or that describe the real item's state in the paginator. */
const NOT_COPIED = ['id', 'name', 'data-active', 'data-visible']

function stripAttributes(copy: Element): void {
  for (const name of NOT_COPIED) copy.removeAttribute(name)
}

/** A deep clone of an item that cannot be focused, clicked or read by a screen reader. */
function copyOf(item: HTMLElement): HTMLElement {
  const copy = item.cloneNode(true) as HTMLElement
  for (const node of [copy, ...copy.querySelectorAll('*')]) stripAttributes(node)
  copy.inert = true
  copy.setAttribute('aria-hidden', 'true')
  copy.setAttribute('data-snappy-copy', '')
  return copy
}

function mirrorAttribute(original: HTMLElement, copy: HTMLElement, name: string): void {
  const value = original.getAttribute(name)
  if (name === 'style') propertyOf(copy, 'style').cssText = propertyOf(original, 'style').cssText
  else if (value === null) copy.removeAttribute(name)
  else if (!NOT_COPIED.includes(name)) copy.setAttribute(name, value)
}

/** The element of `copy` that is at the same position in the tree as `node` is in `item`. */
function counterpartOf(node: Element, item: Element, copy: Element): Element | undefined {
  if (node === item) return copy
  const parent = node.parentElement
  const counterpart = parent && counterpartOf(parent, item, copy)
  return counterpart ? childrenOf(counterpart).at(childrenOf(parent).indexOf(node)) : undefined
}

export interface Copies {
  of(item: HTMLElement): HTMLElement[]
  /** Appends `count` copies of each item after the last item, and forgets all other copies. */
  show(items: HTMLElement[], count: number): void
  /** Removes the copies from the DOM, but keeps them for reuse so that their images do not reload. */
  hide(): void
  /** Runs `write` without mirroring its changes to the copies, and without calling `onChange`. */
  unobserved: (write: () => void) => void
}

/** Creates the set of copies. `onChange` is called after an item's changes have been mirrored. */
export function createCopies(root: HTMLElement, onChange: () => void): Copies {
  let copies = new Map<HTMLElement, HTMLElement[]>()

  function mirror(records: MutationRecord[]): void {
    for (const [item, list] of copies) {
      const itemRecords = records.filter(({ target }) => item.contains(target))
      const isRebuilt = itemRecords.some(({ type }) => type !== 'attributes')
      for (const copy of list) {
        if (isRebuilt) copy.replaceChildren(...copyOf(item).childNodes)
        for (const { target, attributeName } of itemRecords) {
          const counterpart =
            attributeName && isElement(target) && counterpartOf(target, item, copy)
          if (counterpart) mirrorAttribute(target, counterpart as HTMLElement, attributeName)
        }
      }
    }
  }

  const observer = new (windowOf(root).MutationObserver)((records) => {
    mirror(records)
    onChange()
  })

  return {
    of: (item) => copies.get(item) ?? [],
    show(items, count) {
      const kept = copies
      copies = new Map()
      if (!count) return
      for (const item of items) {
        const make = (_: unknown, i: number): HTMLElement => kept.get(item)?.at(i) ?? copyOf(item)
        const list = Array.from({ length: count }, make)
        for (const copy of list)
          for (const name of item.getAttributeNames()) mirrorAttribute(item, copy, name)
        copies.set(item, list)
        observer.observe(item, {
          subtree: true,
          childList: true,
          attributes: true,
          characterData: true,
        })
      }
      for (let set = 0; set < count; set++)
        items.at(-1)?.parentElement?.append(...[...copies.values()].map((list) => list[set]))
    },
    hide() {
      mirror(observer.takeRecords())
      observer.disconnect()
      for (const list of copies.values()) for (const copy of list) copy.remove()
    },
    unobserved(write) {
      mirror(observer.takeRecords())
      write()
      observer.takeRecords()
    },
  }
}
