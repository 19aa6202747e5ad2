import { asText } from '../../pager/labels'
import type { PagerOptions } from '../../pager/options'

const LABELS = {
  dots: 'Choose a page',
  prev: 'Previous page',
  next: 'Next page',
  start: 'Start autoplay',
  stop: 'Stop autoplay',
}

/** The accessible name of a button or of the group of dots: from `labels`, or else in English. */
export const controlLabelOf = ({ labels }: PagerOptions, control: keyof typeof LABELS): string =>
  asText(labels?.[control]) ?? LABELS[control]
