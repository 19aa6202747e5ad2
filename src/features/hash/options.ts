import type { Check } from '../../pager/check'

/** Lets a router store the page's `id` in any part of the URL. */
export interface HashAdapter {
  /** Returns the id in the URL, with or without a leading `#`. If there is none, the start page is shown. */
  read(): string | null | undefined
  /** Writes an id to the URL. An empty string means that neither this page nor an earlier one has an id. */
  write(id: string): unknown
  /** Calls the listener after each URL change. Returns a function that unsubscribes. */
  subscribe(listener: () => void): () => void
}

export interface HashOptions {
  /** Keeps the current page's `id` in the URL hash. `replace` or true replaces the history entry, and `push` adds one for each page. An adapter connects a router instead. Default: false. */
  hash?: boolean | 'replace' | 'push' | HashAdapter
}

const MEMBERS = ['read', 'write', 'subscribe'] as const

export const isAdapter = (value: unknown): value is HashAdapter =>
  MEMBERS.every((name) => typeof (value as Partial<HashAdapter> | undefined)?.[name] === 'function')

export const checkHash: Check = (value) =>
  typeof value === 'object' && !isAdapter(value)
    ? 'Pass an adapter with the functions `read`, `write` and `subscribe`. Until then, the URL is not updated.'
    : undefined
