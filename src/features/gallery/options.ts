import { within, type Check } from '../../pager/check'
import { supports } from '../../util/dom'
import { inRange, PIXELS, toNumber, type Range } from '../../util/range'

export interface SelectingOptions {
  /** Goes to the page of an item when that item is clicked. Default: false. */
  selectOnClick?: boolean
}

export interface VisibilityOptions {
  /** Makes a horizontal gallery as tall as its visible items, including their margins. Default: false. */
  autoHeight?: boolean
}

export interface CarouselLayoutOptions {
  /** How many items fill the view. A fraction shows part of the next item, and `auto` lets each item keep its own size. Default: 1. */
  itemsPerPage?: number | 'auto'
  /** The space between items, as a number of pixels or any CSS length. Default: 0. */
  gap?: number | string
  /** The space on both sides of a page in which the neighbouring items show, as a number of pixels or any CSS length. Default: 0. */
  scrollPadding?: number | string
  /** How a page is aligned in the view. Default: `start`. */
  align?: 'start' | 'center' | 'end'
  /** When true, the first and last pages are flush with the edges, and pages that would look the same are merged. When false, every item can reach the alignment point. Default: true. */
  containScroll?: boolean
}

export const ITEMS_PER_PAGE: Range = [0.01, 100]

/** The `itemsPerPage` to use. Zero and negative values fall back to the default of 1. */
export function itemsPerPageOf({ itemsPerPage }: CarouselLayoutOptions): number | 'auto' {
  if (itemsPerPage === 'auto') return itemsPerPage
  return toNumber(itemsPerPage) > 0 ? inRange(ITEMS_PER_PAGE, itemsPerPage, 1) : 1
}

export const checkItemsPerPage: Check = (value) => {
  if (toNumber(value) > 0) return within(ITEMS_PER_PAGE)(value)
  return value === 'auto' ? undefined : 'Pass a number above 0, or "auto". Using 1.'
}

export const alignOf = ({ align }: CarouselLayoutOptions): 'start' | 'center' | 'end' =>
  align === 'center' || align === 'end' ? align : 'start'

/**
 * Matches a number with a unit, or a function such as `calc()`. A regular expression is used
 * because the server has no `CSS.supports`.
 */
const CSS_LENGTH = /^\s*(\+?[\d.]+[a-z%]+|[a-z-]+\(.*\))\s*$/is

/** Converts an option to a CSS length. A number means pixels, and an invalid value becomes 0. */
export function toLength(value: unknown): string {
  const pixels = inRange(PIXELS, value, null)
  if (pixels !== null) return `${pixels}px`
  return typeof value === 'string' && CSS_LENGTH.test(value) ? value : '0px'
}

export const checkLength: Check = (value) => {
  if (!value || !Number.isNaN(toNumber(value))) return value ? within(PIXELS)(value) : undefined
  const length = toLength(value)
  // jsdom defines `CSS`, but cannot validate properties.
  const canTell = supports(globalThis, 'CSS') && supports(CSS, 'supports')
  const isValid = length === value && (!canTell || CSS.supports('padding', length))
  return isValid ? undefined : 'Pass a number of pixels, or a CSS length such as "1rem".'
}
