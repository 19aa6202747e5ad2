import { defineElement } from './src/element/element'

defineElement()

export { initAll } from './src/element/init-all'
export type {
  PaginatorEvent,
  SnappyPaginatorAttributes,
  SnappyPaginatorElement,
  SnappyPaginatorOptions,
} from './src/element/types'
export type { PaginatorEventDetail, PaginatorEventType } from './src/dom/dispatching'
