import { clamp, min } from '../util/math'

/** What the controls say unless `labels` says otherwise. */
export const CONTROL_LABELS = {
  dots: 'Choose a page',
  prev: 'Previous page',
  next: 'Next page',
  start: 'Start autoplay',
  stop: 'Stop autoplay',
}

/** More dots than this no longer fit a phone, so only a few around the page are shown. */
const MOST_DOTS = 20
const DOTS_IN_WINDOW = 9

/** The pages that get a dot: all of them, or the `most` nearest to the current one. */
export const dotsFor = (
  page: number,
  numPages: number,
  most = numPages > MOST_DOTS ? DOTS_IN_WINDOW : numPages,
): number[] => {
  const length = min(most, numPages)
  const first = clamp(page - (length >> 1), 0, numPages - length)
  return Array.from({ length }, (_, i) => first + i)
}
