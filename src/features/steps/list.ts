// Finds the steps of a paginator, and puts those of a page in order.
import { itemsOf } from '../../layout/layout'
import { pagerOf } from '../../pager/registry'
import type { InternalPager } from '../../pager/internal'
import { ancestorsOf, computedStyleOf, selfAndAncestors, partInside } from '../../util/dom'
import { parseNumber } from '../../util/parse'
import { entryOf } from '../../util/shared'
import { hasEnv, warnOfAttribute } from '../../util/warn'

/** The elements that one gesture reaches. A nested paginator is always alone. */
export type Step = HTMLElement[]

export const REACHED = 'data-step-reached'

/** The `data-step` elements in an item. A nested paginator that is a step, or has steps, keeps its own. */
export function elementsIn(pager: Pick<InternalPager, 'el'>, item: HTMLElement): HTMLElement[] {
  const keepsSteps = (node: HTMLElement): boolean =>
    !!pagerOf(node) && (node.hasAttribute('data-step') || pagerOf(node)?.numSteps !== undefined)
  return [
    ...(item.hasAttribute('data-step') && pagerOf(item) ? [item] : []),
    ...item.querySelectorAll<HTMLElement>('[data-step]'),
  ].filter((node) => !partInside(ancestorsOf(node), pager.el).some(keepsSteps))
}

/** Leaves out those that would not show even if they were reached. */
function withoutHidden(pager: Pick<InternalPager, 'el'>, elements: HTMLElement[]): HTMLElement[] {
  const isHidden = (node: HTMLElement): boolean =>
    partInside(selfAndAncestors(node), pager.el).some(
      (each) => computedStyleOf(each).display === 'none',
    )
  const hidden = elements.filter(isHidden)
  const unreached = hidden.filter((node) => !node.hasAttribute(REACHED))
  for (const node of unreached) node.setAttribute(REACHED, '')
  const stillHidden = hidden.filter(isHidden)
  for (const node of unreached) node.removeAttribute(REACHED)
  return elements.filter((node) => !stillHidden.includes(node))
}

/** Warns if a step has a `data-step-order` that cannot be read. */
export function checkOrder(node: Element): void {
  if (Number.isNaN(parseNumber(node.getAttribute('data-step-order') ?? '0')))
    warnOfAttribute(node, 'data-step-order', 'a number')
}

/** Those with no number come last. */
function orderOf(node: HTMLElement): number {
  if (hasEnv && process.env.NODE_ENV !== 'production') checkOrder(node)
  const order = parseNumber(node.getAttribute('data-step-order') ?? '')
  return Number.isNaN(order) ? Infinity : order
}

/** The steps of the current page. */
export function stepsOf(pager: Pick<InternalPager, 'el' | 'layout' | 'page'>): Step[] {
  const elements = itemsOf(pager.layout, pager.page).flatMap((item) => elementsIn(pager, item))
  const steps = new Map<unknown, Step>()
  for (const node of withoutHidden(pager, elements).sort((a, b) => orderOf(a) - orderOf(b) || 0)) {
    const isAlone = orderOf(node) === Infinity || pagerOf(node)
    entryOf(steps, isAlone ? node : orderOf(node), () => []).push(node)
  }
  return [...steps.values()]
}

/** How many gestures a step takes. */
export const lengthOf = ([node]: Step): number => Math.max(0, (pagerOf(node)?.numPages ?? 2) - 1)
