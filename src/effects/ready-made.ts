import { propertyOf } from '../util/dom'
import { clamp } from '../util/math'
import type { Effect, EffectContext } from './types'

/** An effect as it is, which can also be called with options to make another. */
export type TunableEffect<Options> = ((options?: Options) => Effect) &
  ((item: HTMLElement, progress: number, context?: EffectContext) => unknown) & { reach?: number }

const DEFAULT_CONTEXT: EffectContext = { axis: 'X', stride: 0 }

function tunable<Options>(make: (options?: Options) => Effect): TunableEffect<Options> {
  /** An effect may be called by hand, with no context. */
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

/** Sets styles, and returns the function that takes them off. */
function applyStyles(node: HTMLElement, styles: Record<string, string | number>): () => void {
  const style = propertyOf(node, 'style')
  Object.assign(style, styles)
  return () => Object.keys(styles).forEach((name) => Object.assign(style, { [name]: '' }))
}

export interface CoverFlowOptions {
  /** How far the items at the sides are turned, in degrees. Default: 50. */
  rotation?: number
  /** The share of its distance by which each item is pulled in, up to 0.9. Default: 0.35. */
  overlap?: number
  /** How far each item stands behind the one before it, in pixels. Default: 100. */
  depth?: number
}

/** Turns the items at the sides towards the middle one, and stacks them behind it. */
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
  /** The opacity one item away. Default: 0. */
  to?: number
}

/** Fades each item by its distance. */
export const fade: TunableEffect<FadeOptions> = /* @__PURE__ */ tunable(
  ({ stack = true, to = 0 }: FadeOptions = {}) => {
    const effect: Effect = (item, progress, { axis, stride }) => {
      const isHeld = stack && Math.abs(progress) < 1
      return applyStyles(item, {
        opacity: 1 - Math.min(1, Math.abs(progress)) * (1 - to),
        transform: isHeld ? `translate${axis}(${-progress * stride}px)` : '',
        // Of two in one place, a click is for the one that shows more.
        pointerEvents: isHeld && Math.abs(progress) > 0.5 ? 'none' : '',
      })
    }
    return Object.assign(effect, { isDirect: stack, needsFullPages: true })
  },
)

export interface StackOptions {
  /** Makes the current page slide off the next, and not the next over it. Default: false. */
  reveal?: boolean
}

/** Holds one of two pages still while the other slides over it. Give the pages a background. */
export const stack: TunableEffect<StackOptions> = /* @__PURE__ */ tunable(
  ({ reveal = false }: StackOptions = {}): Effect =>
    (item, progress, { axis, stride }) => {
      const isHeld = Math.abs(progress) < 1 && (reveal ? progress > 0 : progress < 0)
      return applyStyles(item, {
        transform: isHeld ? `translate${axis}(${-progress * stride}px)` : '',
        // Otherwise the later page is in front by itself.
        zIndex: reveal && progress < 0 ? 1 : '',
      })
    },
)

export interface ScaleOptions {
  /** The smallest size. Default: 0.8. */
  to?: number
  /** The distance, in items, at which it is reached. 0.2 gives zoom out, slide, zoom in. Default: 1. */
  distance?: number
}

/** Shrinks each item by its distance. */
export const scale: TunableEffect<ScaleOptions> = /* @__PURE__ */ tunable(
  ({ to = 0.8, distance = 1 }: ScaleOptions = {}): Effect =>
    (item, progress) =>
      applyStyles(item, {
        transform: `scale(${1 - clamp(Math.abs(progress) / distance, 0, 1) * (1 - to)})`,
      }),
)

export interface ParallaxOptions {
  /** The share of the item's movement by which its layer lags behind. Default: 0.3. */
  amount?: number
  /** Picks the layers in an item. Default: `[data-parallax]`, or else the first child. */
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
