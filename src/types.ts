// The public types that need no React.
export type { Effect, EffectContext } from './effects/types'
export type { Motion } from './motion/instant'
export type { Easing, JumpTo, ScrollTo } from './motion/types'
export type { Labels } from './pager/labels'
export type {
  AutoplayOptions,
  DragOptions,
  EffectsOptions,
  HashOptions,
  KeyboardOptions,
  MeasuringOptions,
  MediaOptions,
  PageName,
  PagerOptions,
  PaginateDetails,
  PinOptions,
  ScrollingOptions,
  SizingOptions,
  Source,
  StepsOptions,
  SwipeOptions,
  WheelOptions,
} from './pager/options'
export type { Behaviour, GoToOptions, Move, Pager, PaginatorApi } from './pager/types'
export type { AxisName } from './util/axis'
