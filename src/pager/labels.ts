import { defined } from '../util/pick'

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

const LABELS: Labels = {
  slide: 'slide',
  item: (index, count) => `${index + 1} of ${count}`,
  page: (index, count) => `Page ${index + 1} of ${count}`,
  dots: 'Choose a page',
  prev: 'Previous page',
  next: 'Next page',
  start: 'Start autoplay',
  stop: 'Stop autoplay',
}

export const labelsOf = ({ labels }: { labels?: Partial<Labels> }): Labels => ({
  ...LABELS,
  ...defined(labels ?? {}),
})
