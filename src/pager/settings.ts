import { setScroll } from '../layout/scroller'
import { toAxis, type Axis } from '../util/axis'
import { noop } from '../util/events'
import { round } from '../util/math'
import { defined } from '../util/pick'
import { LABELS, type Labels } from './labels'
import type { AllOptions, PageName } from './options'
import { inRange, toItemsPerPage, toNumber } from './ranges'

/** A bare `autoplay` steps at this interval. */
const AUTOPLAY_MS = 4000
const DURATION_MS = 350
/** A click wobbles by less than this. */
const DRAG_THRESHOLD_PX = 5

/** The options whose checked value has the type that users give. */
const DEFAULTS = {
  isEnabled: true,
  mayPaginate: true,
  releaseAtEdges: false,
  snap: true,
  ignoreMomentum: true,
  interruptible: false,
  keyboard: true,
  swipe: true,
  drag: true,
  selectOnClick: false,
  autoHeight: false,
  pauseOnHover: true,
  stopOnInteraction: false,
  pin: true,
  steps: true,
  media: true,
  jumpTo: setScroll,
  canPaginate: (): boolean => true,
  onPaginate: noop,
  onScrollStart: noop,
  onScrollEnd: noop,
  onPagePass: noop,
  onAutoplayChange: noop,
  onAutoplayPause: noop,
  onStep: noop,
}

type Defaulted = Required<Pick<AllOptions, keyof typeof DEFAULTS>>

/** The options as the inside sees them: each is valid. Null stands for a feature that is off. */
export interface Settings extends Defaulted {
  axis: Axis
  /** The page that the owner names, which may lie outside the pages that there are now. */
  page: number | PageName
  numPages: number
  loop: false | 'wrap' | 'infinite'
  hash: false | 'replace' | 'push'
  /** The root may rest between pages: snapping is off, or it is disabled. */
  isFree: boolean
  labels: Labels
  velocityThreshold: number | null
  scrollWobbleThreshold: number | null
  takesBothAxes: boolean
  scrollTo: NonNullable<AllOptions['scrollTo']> | null
  scrollDuration: number
  scrollPause: number
  /** 0 stands for the size of the root. */
  pageSize: number
  fillsPages: boolean
  itemsPerPage: number | 'auto'
  dragSpeed: number
  dragThreshold: number
  /** The ms between steps, and the px/s of a marquee. At most one is not 0. */
  autoplayDelay: number
  autoplaySpeed: number
  effect: NonNullable<AllOptions['effect']> | null
}

export const isPageName = (value: unknown): value is PageName =>
  value === 'first' || value === 'middle' || value === 'last'

export function speedOf({ autoplay }: AllOptions): number {
  const speed = autoplay && typeof autoplay === 'object' ? autoplay.speed : 0
  return inRange('autoplaySpeed', speed, 0)
}

function delayOf({ autoplay }: AllOptions): number {
  if (autoplay === true) return AUTOPLAY_MS
  return toNumber(autoplay) > 0 ? inRange('autoplay', autoplay, 0) : 0
}

export const wantsSeamless = ({ loop }: AllOptions): boolean => loop === true || loop === 'infinite'

const functionOr = <Given>(given: Given): NonNullable<Given> | null =>
  typeof given === 'function' ? given : null

/** Each value of the right type, or else its default. A switch that is off by default takes any truthy one. */
function withDefaults(options: AllOptions): Defaulted {
  const entries = Object.entries(DEFAULTS).map(([name, fallback]) => {
    const given = options[name as keyof Defaulted]
    if (fallback === false) return [name, Boolean(given)]
    return [name, typeof given === typeof fallback ? given : fallback]
  })
  return Object.fromEntries(entries) as Defaulted
}

/** Checks the options and fills in their defaults. `check.ts` names those that had to be replaced. */
export function readSettings(options: AllOptions): Settings {
  const plain = withDefaults(options)
  const page = options.page ?? options.initialPage
  const loopKind = wantsSeamless(options) ? 'infinite' : 'wrap'
  const hashKind = options.hash === 'push' ? 'push' : 'replace'
  return {
    ...plain,
    axis: toAxis(options.axis),
    page: isPageName(page) ? page : round(toNumber(page)) || 0,
    numPages: round(inRange('numPages', options.numPages, 0)),
    loop: options.loop ? loopKind : false,
    hash: options.hash ? hashKind : false,
    isFree: !plain.snap || !plain.isEnabled,
    labels: { ...LABELS, ...defined(options.labels ?? {}) },
    velocityThreshold: inRange('velocityThreshold', options.velocityThreshold, null),
    scrollWobbleThreshold: inRange('scrollWobbleThreshold', options.scrollWobbleThreshold, null),
    takesBothAxes: options.wheelAxis === 'both',
    scrollTo: functionOr(options.scrollTo),
    scrollDuration: inRange('scrollDuration', options.scrollDuration, DURATION_MS),
    scrollPause: inRange('scrollPause', options.scrollPause, 0),
    pageSize: inRange('pageSize', options.pageSize, 0),
    fillsPages: options.scrollBy === 'page',
    itemsPerPage: toItemsPerPage(options.itemsPerPage),
    dragSpeed: inRange('dragSpeed', options.dragSpeed, 0) || 1,
    dragThreshold: inRange('dragThreshold', options.dragThreshold, DRAG_THRESHOLD_PX),
    autoplayDelay: delayOf(options),
    autoplaySpeed: speedOf(options),
    effect: functionOr(options.effect),
  }
}
