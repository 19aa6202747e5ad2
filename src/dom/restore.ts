import type { Pager } from '../pager/types'
import type { Cleanup } from '../util/events'
import { isAttribute, type Watched } from '../util/write'

const setAttribute = (node: Element, name: string, value: string | null): void =>
  value === null ? node.removeAttribute(name) : node.setAttribute(name, value)

/** Notes what is written on a root and its items from now on. Returns the function that undoes it. */
export const recordWrites = (pager: Pager, root: HTMLElement): Cleanup => {
  const undos = new Map<HTMLElement, Cleanup>()

  const watch = (node: Watched): void => {
    if (node.onWrite) return
    const { style } = node
    const { cssText } = style
    const markup = node.getAttribute('style')
    const originals: Record<string, Cleanup> = {}

    node.onWrite = (name) => {
      const value = isAttribute(name) ? node.getAttribute(name) : style.getPropertyValue(name)
      originals[name] ??= () =>
        isAttribute(name) ? setAttribute(node, name, value) : style.setProperty(name, value)
    }
    undos.set(node, () => {
      undos.delete(node)
      delete node.onWrite
      Object.values(originals).forEach((undo) => undo())
      // The browser respells the attribute on each change.
      if (style.cssText === cssText && node.getAttribute('style') !== markup)
        setAttribute(node, 'style', markup)
    })
  }

  watch(root)
  pager.on('layout', () => {
    undos.forEach((undo, node) => root.contains(node) || undo())
    pager.layout!.items.forEach(watch)
  })
  return () => undos.forEach((undo) => undo())
}
