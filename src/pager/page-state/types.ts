// The types of the page state, which keeps our current page in step with the parent's `page`. The
// "parent" is whoever holds `page`: a React component, or the paginator itself outside React. We
// "report" a page by calling `onPaginate`, and the parent "answers" by setting `page`. It may
// answer late, or never. The "list" is the list of items; when it changes, an item may get another
// page number. `reduce.ts` has the transitions, and `store.ts` runs them.
import type { PageName, Source } from '../options'
import type { Move } from '../types'

/** A request for a page. It names an item, so it survives a change of the list. */
export interface PageRequest {
  /** What the layout recognises the item by: its element or its key. */
  item: unknown
  /** The page that the item is on now. */
  page: number
  move: Move
}

/** A call of `onPaginate` whose page the parent has not set yet. */
export interface Report extends PageRequest {
  /** The number that the parent was given. It differs from `page` after a change of the list. */
  reportedAs: number
  time: number
  /** When the report is dropped. `Infinity` if its answer is sure to change the parent's `page`. */
  expiresAt: number
}

export interface PageState {
  /** The page of the current item. */
  page: number
  /** The page that behaviours and callbacks last saw. It lags between `listChanged` and an update. */
  shownPage: number
  /** The parent's `page` as of the last update. */
  parentPage: number | PageName
  /**
   * The initial page. Until the first page change, we stay on this index when items are added or
   * removed, instead of following the item.
   */
  startPage?: number | PageName
  /** Whether there was at least one page at the last update. */
  hadPages: boolean
  /** The list has changed, so `page` may differ from the parent's until the parent catches up. */
  isRenumbered: boolean
  /** The latest request since the last render, and the time of the first. */
  pending?: PageRequest & { since: number }
  /** Oldest first. When the parent sets one of these pages, it is not reported again. */
  reports: Report[]
  /** Whether the last of `reports` is the page that we expect to end up on. */
  isAwaiting: boolean
  /** How long the parent's last answer took, in ms. */
  answerDelay: number
  /** The root or the URL has moved ahead of the parent's answer, and must go back if none comes. */
  needsUndo: boolean
  /** When we stop waiting and go to the parent's `page`. Undefined if nothing is waiting. */
  deadline?: number
}

/** The pages have been measured again. */
export interface ListChange {
  /** The page to be on now. */
  page: number
  /** Whether the visitor chose that item, in which case we stop staying on `startPage`. */
  leavesStartPage: boolean
  /** Finds the item of a request in the new list. */
  locate: (request: PageRequest) => number
}

/** What an update knows about the paginator. */
export interface Snapshot {
  parentPage: number | PageName
  numPages: number
  isScrolling: boolean
}

export type RequestEvent = { type: 'request'; now: number } & PageRequest
export type ListEvent = { type: 'listChanged'; now: number } & ListChange

/**
 * - `rendered`: the parent has passed its props, and `page` is its answer so far.
 * - `measured`: the DOM has changed without a render.
 * - `timeout`: the deadline has passed.
 */
export type UpdateEvent = { type: 'rendered' | 'measured' | 'timeout'; now: number } & Snapshot

export type PageEvent = RequestEvent | ListEvent | UpdateEvent

export type PageEffect =
  /** Call `onPaginate`. */
  | { type: 'report'; page: number; previousPage: number; source: Source }
  /** Make this the current page, and emit `update` to the behaviours. */
  | { type: 'show'; page: number; move: Move | undefined }
  /** Have the parent render, so that its answer arrives even if `page` stays the same. */
  | { type: 'askParent' }

export interface Transition {
  state: PageState
  effects: PageEffect[]
}
