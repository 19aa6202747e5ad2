// The built-in effects. Each sets inline styles on an item from its progress: its signed distance
// from its snap position, in items.
import { propertyOf } from '../util/dom'
import { clamp } from '../util/math'
import type { Effect, EffectContext } from './types'

/** An effect that can be used directly (`fade`) or called with options (`fade({ to: 0.5 })`). */
export type TunableEffect<Options> = ((options?: Options) => Effect) &
  ((item: HTMLElement, progress: number, context?: EffectContext) => unknown) & { reach?: number }

const DEFAULT_CONTEXT: EffectContext = { axis: 'X', stride: 0 }

function tunable<Options>(make: (options?: Options) => Effect): TunableEffect<Options> {
  /** Makes `context` optional, because the app may call an effect directly without one. */
  function withDefaultContext(options?: Options): Effect {
    const made = make(options)
    const call = (item: HTMLElement, progress: number, context = DEFAULT_CONTEXT): unknown =>
      made(item, progress, context)
    return Object.assign(call, made)
  }
  const plain = withDefaultContext()
  const effect = (first?: unknown, progress?: number, context = DEFAULT_CONTEXT): unknown =>
    progress === undefined
      ? withDefaultContext(first as Options)
      : plain(first as HTMLElement, progress, context)
  return Object.assign(effect, plain) as TunableEffect<Options>
}

/** Sets inline styles, and returns a function that removes them. */
function applyStyles(node: HTMLElement, styles: Record<string, string | number>): () => void {
  const style = propertyOf(node, 'style')
  Object.assign(style, styles)
  return () => Object.keys(styles).forEach((name) => Object.assign(style, { [name]: '' }))
}

export interface CoverFlowOptions {
  /** How far the items at the sides are rotated, in degrees. Default: 50. */
  rotation?: number
  /** How far each item is pulled towards the middle, as a fraction of its distance, up to 0.9. Default: 0.35. */
  overlap?: number
  /** How much further back each item is than its inner neighbour, in pixels. Default: 100. */
  depth?: number
}

/** Rotates the items at the sides towards the middle item, and stacks them behind it. */
export const coverFlow: TunableEffect<CoverFlowOptions> = /* @__PURE__ */ tunable(
  ({ rotation = 50, overlap = 0.35, depth = 100 }: CoverFlowOptions = {}) => {
    const pull = clamp(overlap, 0, 0.9)
    const effect: Effect = (item, progress, { axis, stride }) => {
      const angle = clamp(progress, -1, 1) * rotation * (stride < 0 ? -1 : 1)
      return applyStyles(item, {
        transform:
          `translate${axis}(${-progress * pull * stride}px) perspective(1000px) translateZ(${-Math.abs(progress) * depth}px) ` +
          (axis === 'X' ? `rotateY(${-angle}deg)` : `rotateX(${angle}deg)`),
        zIndex: 1000 - Math.round(Math.abs(progress) * 10),
      })
    }
    return Object.assign(effect, { reach: 1 / (1 - pull) })
  },
)

export interface FadeOptions {
  /** Holds the items in place, so that they cross-fade. False lets them slide. Default: true. */
  stack?: boolean
  /** The opacity of an item that is one item away from its snap position. Default: 0. */
  to?: number
}

/** Fades each item according to its distance from its snap position. */
export const fade: TunableEffect<FadeOptions> = /* @__PURE__ */ tunable(
  ({ stack = true, to = 0 }: FadeOptions = {}) => {
    const effect: Effect = (item, progress, { axis, stride }) => {
      const isHeld = stack && Math.abs(progress) < 1
      return applyStyles(item, {
        opacity: 1 - Math.min(1, Math.abs(progress)) * (1 - to),
        transform: isHeld ? `translate${axis}(${-progress * stride}px)` : '',
        // When two items overlap, clicks go to the more opaque one.
        pointerEvents: isHeld && Math.abs(progress) > 0.5 ? 'none' : '',
      })
    }
    return Object.assign(effect, { isDirect: stack, needsFullPages: true })
  },
)

export interface StackOptions {
  /** Slides the current page away to reveal the next, instead of sliding the next over it. Default: false. */
  reveal?: boolean
}

/** Holds one of two pages still while the other slides over it. Give the pages a background. */
export const stack: TunableEffect<StackOptions> = /* @__PURE__ */ tunable(
  ({ reveal = false }: StackOptions = {}): Effect =>
    (item, progress, { axis, stride }) => {
      const isHeld = Math.abs(progress) < 1 && (reveal ? progress > 0 : progress < 0)
      return applyStyles(item, {
        transform: isHeld ? `translate${axis}(${-progress * stride}px)` : '',
        // Without a `z-index`, the later page is on top because of DOM order.
        zIndex: reveal && progress < 0 ? 1 : '',
      })
    },
)

export interface ScaleOptions {
  /** The smallest scale factor. Default: 0.8. */
  to?: number
  /** The distance, in items, at which the scale reaches `to`. With 0.2, items zoom out, slide, then zoom in. Default: 1. */
  distance?: number
}

/** Shrinks each item according to its distance from its snap position. */
export const scale: TunableEffect<ScaleOptions> = /* @__PURE__ */ tunable(
  ({ to = 0.8, distance = 1 }: ScaleOptions = {}): Effect =>
    (item, progress) =>
      applyStyles(item, {
        transform: `scale(${1 - clamp(Math.abs(progress) / distance, 0, 1) * (1 - to)})`,
      }),
)

export interface ParallaxOptions {
  /** How far the layer lags behind, as a fraction of the item's movement. Default: 0.3. */
  amount?: number
  /** The selector for the layers in an item. Default: `[data-parallax]`, or else the first child. */
  selector?: string
}

/** Moves a layer inside each item more slowly than the item. Give the item `overflow: hidden`. */
export const parallax: TunableEffect<ParallaxOptions> = /* @__PURE__ */ tunable(
  ({ amount = 0.3, selector = '[data-parallax]' }: ParallaxOptions = {}): Effect =>
    (item, progress, { axis, stride }) => {
      const marked = [...item.querySelectorAll<HTMLElement>(selector)]
      const layers = marked.length ? marked : [(item.firstElementChild ?? item) as HTMLElement]
      const transform = `translate${axis}(${-progress * amount * stride}px)`
      const undo = layers.map((layer) => applyStyles(layer, { transform }))
      return () => undo.forEach((each) => each())
    },
)
