import { callSafely } from '../util/callbacks'
import { asFunction } from '../util/range'

/** Texts for assistive technology; the root's own are its `aria-*` props. Indices count from 0. */
export interface Labels {
  /** The role description of a gallery's items. Default: "slide". */
  slide: string
  /** Names an item that has no name of its own. Default: "2 of 5". */
  item: (index: number, count: number) => string
  /** Announces a page change, and names a dot. Default: "Page 2 of 5". */
  page: (index: number, count: number) => string
  /** Default: "Choose a page". */
  dots: string
  /** Default: "Previous page", "Next page". */
  prev: string
  next: string
  /** Default: "Start autoplay", "Stop autoplay". */
  start: string
  stop: string
}

/** A label goes into an attribute, so anything but text, such as a React element, is left out. */
export const asText = (label: unknown): string | undefined =>
  typeof label === 'string' || typeof label === 'number' ? `${label}` : undefined

/** The name of a page. Each other label has its default where it is used. */
export const pageLabelOf = (
  { labels }: { labels?: Partial<Labels> },
  page: number,
  count: number,
): string =>
  asText(callSafely(() => asFunction(labels?.page)?.(page, count))) ??
  `Page ${page + 1} of ${count}`
