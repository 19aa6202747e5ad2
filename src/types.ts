// The public types that need no React.
export type { ScrollingOptions } from './behaviours/scrolling'
export type { WheelOptions } from './behaviours/wheel'
export type { Motion } from './motion/instant'
export type { Easing, ScrollTo } from './motion/types'
export type { Labels } from './pager/labels'
export type {
  Behaviour,
  GoToOptions,
  Move,
  PageName,
  Pager,
  PagerOptions,
  PaginateDetails,
  PaginatorApi,
  Source,
} from './pager/types'
export type { AxisName } from './util/axis'
export type { AutoplayOptions } from './behaviours/autoplay'
export type { DragOptions } from './behaviours/drag'
export type { EffectsOptions } from './behaviours/effects'
export type { HashOptions } from './behaviours/hash'
export type { KeyboardOptions } from './behaviours/keyboard'
export type { MeasuringOptions } from './behaviours/measuring'
export type { Effect, EffectContext } from './effects/types'
export type { SizingOptions } from './behaviours/sizing'
