import { childrenOf, isElement, propertyOf, windowOf } from '../../util/dom'

/** What must be unique, or belongs to the item's state in the paginator. */
const NOT_COPIED = ['id', 'name', 'data-active', 'data-visible']

function stripAttributes(copy: Element): void {
  for (const name of NOT_COPIED) copy.removeAttribute(name)
}

/** A lifeless likeness of an item. */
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

/** The node in `copy` that lies where `node` does in `item`. */
function counterpartOf(node: Element, item: Element, copy: Element): Element | undefined {
  if (node === item) return copy
  const parent = node.parentElement
  const counterpart = parent && counterpartOf(parent, item, copy)
  return counterpart ? childrenOf(counterpart).at(childrenOf(parent).indexOf(node)) : undefined
}

export interface Copies {
  of(item: HTMLElement): HTMLElement[]
  /** Gives each of these items, and no other, that many copies after the last of them. */
  show(items: HTMLElement[], count: number): void
  /** Takes them out of the DOM. They are kept, so that their images need not load again. */
  hide(): void
  /** Runs a function whose writes to the items are not to be copied. */
  unobserved: (write: () => void) => void
}

/** Copies of items, which follow the items' changes. `onChange` hears of each change. */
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
