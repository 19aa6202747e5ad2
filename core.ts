export { autoplay } from './src/behaviours/autoplay'
export { drag } from './src/behaviours/drag'
export { effects } from './src/behaviours/effects'
export { hash } from './src/behaviours/hash'
export { keyboard } from './src/behaviours/keyboard'
export { loop } from './src/behaviours/loop'
export { naming } from './src/behaviours/naming'
export { wheel } from './src/behaviours/wheel'
export {
  createPaginator,
  type PaginatorInstance,
  type PaginatorOptions,
} from './src/dom/create-paginator'
export type { PaginatorEventDetail, PaginatorEventType } from './src/dom/dispatching'
export { animatedScrollTo, createScrollTo } from './src/motion/eased'
export { instantScrollTo } from './src/motion/instant'
export { nativeScrollTo } from './src/motion/native'
export { springScrollTo } from './src/motion/spring'
export { Axis } from './src/util/axis'
export { createWheelRecognizer, type WheelGesture } from './src/wheel/recognizer'
export type { WheelSample } from './src/wheel/sample'
export type * from './src/types'
