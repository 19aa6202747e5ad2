// Page look-ups and checks that several behaviours share.
import { itemsOf } from '../layout/layout'
import { callSafely } from '../util/callbacks'
import { childrenOf, idOf, selfAndAncestors, partInside } from '../util/dom'
import { clamp } from '../util/math'
import { asFunction, toNumber } from '../util/range'
import type { PageName, Source } from './options'
import type { InternalPager } from './internal'

/** Converts a number or a page name to an index. Returns NaN for anything else. */
export function indexOfPage(page: unknown, numPages: number): number {
  if (page === 'first') return 0
  if (page === 'middle') return Math.floor((numPages - 1) / 2)
  return page === 'last' ? numPages - 1 : toNumber(page)
}

/** Converts a number or a page name to the nearest valid page index. */
export const toPage = (page: number | PageName, numPages: number): number =>
  clamp(Math.round(indexOfPage(page, numPages)), 0, numPages - 1)

/** The element that scrolls the pages. */
export const scrollerOf = (pager: InternalPager): HTMLElement => pager.container?.el ?? pager.el

/** The first item of the current page, if pages are measured. */
export const currentItemOf = ({
  layout,
  page,
}: Pick<InternalPager, 'layout' | 'page'>): HTMLElement | undefined => itemsOf(layout, page).at(0)

/** The `id` of the current page's element. Pages that are not measured are the root's children. */
export function idOfPage(pager: InternalPager): string | undefined {
  const children = pager.layout.kind === 'even' ? childrenOf(pager.el) : []
  const item = children.length === pager.numPages ? children.at(pager.page) : currentItemOf(pager)
  return idOf(item)
}

/** The index in `layout.items` of the item that contains `node`, or -1. */
export function indexAround(
  { el, layout }: Pick<InternalPager, 'el' | 'layout'>,
  node: Element | null | undefined,
): number {
  for (const candidate of partInside(selfAndAncestors(node), el).reverse()) {
    const index = layout.items.indexOf(candidate)
    if (index >= 0) return index
  }
  return -1
}

/** The page that contains `node`. If pages are not measured, they are the root's children. */
export function pageAround(
  pager: InternalPager,
  node: Element | null | undefined,
): number | undefined {
  const { el, layout } = pager
  if (layout.kind === 'measured') return layout.pages[indexAround(pager, node)]
  const child = partInside(selfAndAncestors(node), el).at(-1)
  if (!node || !child) return undefined
  const children = childrenOf(el)
  return children.length === pager.numPages ? children.indexOf(child) : layout.pageUnder?.(node)
}

/** Whether a move with this source comes from the visitor, rather than from code or layout. */
export const isByVisitor = (source: Source): boolean =>
  !['api', 'prop', 'layout', 'autoplay'].includes(source)

/** Whether `canPaginate` lets the visitor go to a page. */
export function canPaginateTo(
  { options, target }: Pick<InternalPager, 'options' | 'target'>,
  page: number,
): boolean {
  // Only `false` or an exception refuses the move. In plain JavaScript it may return undefined.
  const ask = (): unknown => asFunction(options.canPaginate)?.(page, target)
  return page === target || callSafely(ask, false) !== false
}

/** Requests the adjacent page, if there is one. The caller must have consulted the rules. */
export function turn(pager: InternalPager, direction: number, source: Source): void {
  const to = pager.beside(direction)
  if (to !== undefined) pager.request(to, { source, step: direction })
}

/** Whether the target is the last page in this direction, ignoring `loop`. */
export const isAtEnd = (
  { target, numPages }: Pick<InternalPager, 'target' | 'numPages'>,
  direction: number,
): boolean => (direction > 0 ? target >= numPages - 1 : target === 0)
