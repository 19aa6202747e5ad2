// Which elements are controls, and which paginator each belongs to.
import { pagerOf } from '../pager/registry'
import { idOf, selfAndAncestors } from '../util/dom'

/** The attributes whose value may be a paginator's id. All but the first also make a control. */
export const ID_ATTRIBUTES = ['', '-dots', '-current', '-autoplay', '-scrollbar'].map(
  (kind) => `data-paginator${kind}`,
)

export const PRESSABLE = '[data-goto],[data-paginator-autoplay]'
export const CONTROL = `${PRESSABLE},[data-paginator-dots],[data-paginator-current],[data-paginator-scrollbar]`

/** How a control refers to its paginator: by the root's id, or by being inside the root. */
export type Owner = string | Element

/** A control belongs to the closest paginator id or paginator root on itself or an ancestor. */
export function ownerOf(control: Element): Owner | undefined {
  for (const node of selfAndAncestors(control)) {
    const id = ID_ATTRIBUTES.map((name) => node.getAttribute(name)?.trim()).find(Boolean)
    if (id ?? pagerOf(node)) return id ?? node
  }
}

/** The owners that stand for a root. */
export function ownersFor(el: Element): Owner[] {
  const id = idOf(el)
  return id ? [el, id] : [el]
}
