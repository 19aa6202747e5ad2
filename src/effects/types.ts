import type { Axis } from '../util/axis'

/** The axis and spacing of the items, passed to an effect. */
export interface EffectContext {
  /** The scroll axis. */
  axis: Axis
  /** The distance from this item to the next, in screen pixels: negative in right-to-left layouts. */
  stride: number
}

/**
 * Styles an item according to its progress. It may return a cleanup function that removes the
 * styles. The most recent cleanup function is called when the item leaves the view.
 */
export interface Effect {
  (item: HTMLElement, progress: number, context: EffectContext): unknown
  /** For an effect that pulls items together: how many view lengths of items it makes visible. Default: 1. */
  reach?: number
  /** The effect holds items in place, so a move to a distant page skips the items in between. @internal */
  isDirect?: boolean
  /** The effect hides items a page away, so it is suspended while a `data-page-size="auto"` page is visible. @internal */
  needsFullPages?: boolean
}
