import { callSafely } from '../util/callbacks'
import { asFunction } from '../util/range'

/**
 * Labels for assistive technology. Indices are zero-based. To label the paginator itself, use its
 * `aria-*` props.
 */
export interface Labels {
  /** The `aria-roledescription` of a gallery's items. Default: "slide". */
  slide: string
  /** The accessible name of an item that has none of its own. Default: "2 of 5". */
  item: (index: number, count: number) => string
  /** Announced after a page change, and used as the name of a dot. Default: "Page 2 of 5". */
  page: (index: number, count: number) => string
  /** The accessible name of the group of dots. Default: "Choose a page". */
  dots: string
  /** The accessible name of the scrollbar. Default: "Scroll position". */
  scrollbar?: string
  /** The accessible name of the Previous button. Default: "Previous page". */
  prev: string
  /** The accessible name of the Next button. Default: "Next page". */
  next: string
  /** The name of the autoplay button while autoplay is off. Default: "Start autoplay". */
  start: string
  /** The name of the autoplay button while autoplay is on. Default: "Stop autoplay". */
  stop: string
}

/** Labels go into attributes, so only strings and numbers are used. A React element is ignored. */
export const asText = (label: unknown): string | undefined =>
  typeof label === 'string' || typeof label === 'number' ? `${label}` : undefined

/** The accessible name of a page. The other labels have their defaults where they are used. */
export const pageLabelOf = (
  { labels }: { labels?: Partial<Labels> },
  page: number,
  count: number,
): string =>
  asText(callSafely(() => asFunction(labels?.page)?.(page, count))) ??
  `Page ${page + 1} of ${count}`
