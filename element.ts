import { defineElement } from './src/element/element'

defineElement()

export { initAll } from './src/element/init-all'
export type { SnappyPaginatorElement } from './src/element/element'
export type { PaginatorEventDetail, PaginatorEventType } from './src/dom/dispatching'
