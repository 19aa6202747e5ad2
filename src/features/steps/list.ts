// Finds the `data-step` elements of a paginator, and groups those of a page into ordered steps.
import { itemsOf } from '../../layout/layout'
import { pagerOf } from '../../pager/registry'
import type { InternalPager } from '../../pager/internal'
import { ancestorsOf, computedStyleOf, selfAndAncestors, partInside } from '../../util/dom'
import { parseNumber } from '../../util/range'
import { getOrCreate } from '../../util/shared'
import { hasEnv, warnOfAttribute } from '../../util/warn'

/** The elements that one gesture reveals together. A nested paginator is always its own step. */
export type Step = HTMLElement[]

export const REACHED = 'data-step-reached'

/**
 * The `data-step` elements in an item. Excludes those inside a nested paginator that is itself a
 * step or that handles its own steps.
 */
export function elementsIn(pager: Pick<InternalPager, 'el'>, item: HTMLElement): HTMLElement[] {
  const keepsSteps = (node: HTMLElement): boolean =>
    !!pagerOf(node) && (node.hasAttribute('data-step') || pagerOf(node)?.numSteps !== undefined)
  return [
    ...(item.hasAttribute('data-step') && pagerOf(item) ? [item] : []),
    ...item.querySelectorAll<HTMLElement>('[data-step]'),
  ].filter((node) => !partInside(ancestorsOf(node), pager.el).some(keepsSteps))
}

/**
 * Removes the elements that would be `display: none` even when reached. To find out, it sets the
 * reached attribute temporarily.
 */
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

/** Warns if an element's `data-step-order` is not a number. */
export function checkOrder(node: Element): void {
  if (Number.isNaN(parseNumber(node.getAttribute('data-step-order') ?? '0')))
    warnOfAttribute(node, 'data-step-order', 'a number')
}

/** The sort key of a step element. Elements without a `data-step-order` come last. */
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
    getOrCreate(steps, isAlone ? node : orderOf(node), () => []).push(node)
  }
  return [...steps.values()]
}

/** How many gestures a step takes: one, or one for each page turn of a nested paginator. */
export const lengthOf = ([node]: Step): number => Math.max(0, (pagerOf(node)?.numPages ?? 2) - 1)
