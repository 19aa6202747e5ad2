import type { AutoplayOptions } from '../features/autoplay/options'
import type { EffectsOptions } from '../features/effects/options'
import type {
  CarouselLayoutOptions,
  SelectingOptions,
  VisibilityOptions,
} from '../features/gallery/options'
import type { HashOptions } from '../features/hash/options'
import type { MediaOptions } from '../features/media/options'
import type { PinOptions } from '../features/pin/options'
import type { StepsOptions } from '../features/steps/options'
import type { DragOptions, KeyboardOptions, SwipeOptions, WheelOptions } from '../input/options'
import type { PagerOptions, ScrollingOptions, StartOptions } from '../pager/options'
import type { MeasuringOptions, SizingOptions } from '../scrolling/options'

/** The options of all built-in behaviours. */
export type AllOptions = PagerOptions &
  StartOptions &
  WheelOptions &
  ScrollingOptions &
  SizingOptions &
  MeasuringOptions &
  KeyboardOptions &
  SwipeOptions &
  DragOptions &
  HashOptions &
  SelectingOptions &
  VisibilityOptions &
  AutoplayOptions &
  EffectsOptions &
  PinOptions &
  StepsOptions &
  MediaOptions &
  CarouselLayoutOptions
