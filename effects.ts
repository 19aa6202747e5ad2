export { interpolate } from './src/effects/interpolate'
export { observeScroll, type ObserveScrollOptions } from './src/effects/observe-scroll'
export {
  coverFlow,
  fade,
  parallax,
  scale,
  stack,
  type CoverFlowOptions,
  type FadeOptions,
  type ParallaxOptions,
  type ScaleOptions,
  type StackOptions,
  type TunableEffect,
} from './src/effects/ready-made'
export * from './src/motion/easings'
export type { Effect, EffectContext } from './src/effects/types'
