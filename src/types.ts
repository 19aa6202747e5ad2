// The public types that need no React.
export type { Effect, EffectContext } from './effects/types'
export type { Motion } from './motion/instant'
export type { Easing, JumpTo, ScrollTo } from './motion/types'
export type { Labels } from './pager/labels'
export type { AutoplayOptions, AutoplayTiming } from './features/autoplay/options'
export type { DragOptions, KeyboardOptions, SwipeOptions, WheelOptions } from './input/options'
export type { EffectsOptions } from './features/effects/options'
export type { HashAdapter, HashOptions } from './features/hash/options'
export type { MeasuringOptions, SizingOptions } from './scrolling/options'
export type { MediaOptions } from './features/media/options'
export type {
  PageName,
  PagerOptions,
  PaginateDetails,
  RefuseDetails,
  ScrollingOptions,
  Source,
} from './pager/options'
export type { PinOptions } from './features/pin/options'
export type { StepsOptions } from './features/steps/options'
export type { Behaviour, GoToOptions, Move, Pager, PaginatorApi } from './pager/types'
export type { Claim, Gesture, Rule } from './pager/rules'
export type { AxisName } from './util/axis'
