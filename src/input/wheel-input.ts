// Interprets a wheel event for one paginator, given its axis, text direction and wheel options.
import { directionSignOf } from '../layout/scroller'
import type { InternalPager } from '../pager/internal'
import type { WithOptions } from '../pager/types'
import { crossOf, directionOf, type Axis } from '../util/axis'
import { INTENT_PX } from '../wheel/constants'
import type { WheelGesture } from '../wheel/recognizer'
import { thresholdOf, type WheelOptions } from './options'
import type { ScreenGesture } from './owner'

/** A wheel event and the gesture that it belongs to. */
export interface WheelInput {
  event: WheelEvent
  /** The time since the previous wheel event, in ms. */
  gap: number
  gesture: WheelGesture
  delta: Record<Axis, number>
}

/** The event's delta on an axis in px, positive towards the pager's next page. */
export const travelOf = (
  { el }: Pick<InternalPager, 'el'>,
  { delta }: WheelInput,
  axis: Axis,
): number => delta[axis] * directionSignOf(el, axis)

const takesBothAxes = ({ options }: WithOptions<WheelOptions>): boolean =>
  options.wheelAxis === 'both'

/** Whether the gesture is along a pager's axis, given `wheelAxis` and `scrollWobbleThreshold`. */
export function isAlongPagingAxis(pager: InternalPager, { gesture, delta }: WheelInput): boolean {
  if (takesBothAxes(pager)) return true
  const { axis } = pager
  const wobble = thresholdOf(pager, 'scrollWobbleThreshold')
  if (wobble === null) return axis === gesture.axis
  const across = Math.abs(delta[crossOf(axis)])
  if (across > 0 && across >= wobble) return false
  return axis === gesture.axis || Math.abs(delta[axis]) >= INTENT_PX
}

/** The axis whose deltas turn a pager's pages. */
export const pagingAxisOf = (pager: InternalPager, wheelInput: WheelInput): Axis =>
  isAlongPagingAxis(pager, wheelInput) && !takesBothAxes(pager)
    ? pager.axis
    : wheelInput.gesture.axis

export const screenGestureOf = (wheelInput: WheelInput, path: HTMLElement[]): ScreenGesture => ({
  input: 'wheel',
  axis: wheelInput.gesture.axis,
  screenDirection: wheelInput.gesture.direction,
  path,
  refine(pager) {
    const travel = travelOf(pager, wheelInput, pagingAxisOf(pager, wheelInput))
    return {
      isAlong: isAlongPagingAxis(pager, wheelInput),
      ...(travel && { direction: directionOf(travel) }),
    }
  },
})
