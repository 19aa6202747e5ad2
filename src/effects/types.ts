import type { Axis } from '../util/axis'

/** The track that an item lies on. */
export interface EffectContext {
  axis: Axis
  /** The screen pixels from this item to the next: negative in right-to-left text. */
  stride: number
}

/**
 * Styles an item for its progress. If it returns a function, the last one returned is called when
 * the item leaves the view, to take the styles off.
 */
export interface Effect {
  (item: HTMLElement, progress: number, context: EffectContext): unknown
  /** For an effect that pulls items together: how many views' worth of them it brings into one. */
  reach?: number
  /** It holds items in the view, so a far move goes straight from one to the other. @internal */
  isDirect?: boolean
  /** It hides items that are a page away, so it rests while a page that keeps its own size shows. @internal */
  needsFullPages?: boolean
}
