export * from './src/dom/behaviours'
export {
  createPaginator,
  type PaginatorInstance,
  type PaginatorOptions,
} from './src/dom/create-paginator'
export type { PaginatorEventDetail, PaginatorEventType } from './src/dom/dispatching'
export { animatedScrollTo, createScrollTo } from './src/motion/eased'
export * from './src/motion/easings'
export { instantScrollTo } from './src/motion/instant'
export { nativeScrollTo } from './src/motion/native'
export { springScrollTo } from './src/motion/spring'
export { steadyScrollTo } from './src/features/steady/steady'
export { Axis } from './src/util/axis'
export { createWheelRecognizer, type WheelGesture } from './src/wheel/recognizer'
export type { WheelSample } from './src/wheel/sample'
export type * from './src/types'
