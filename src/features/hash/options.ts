import type { Check } from '../../pager/check'

/** Lets a router keep the page's `id`, in whatever part of the URL it likes. */
export interface HashAdapter {
  /** The id that the URL names, or a hash as `location.hash` has it. With none, the start page shows. */
  read(): string | null | undefined
  /** Puts an id in the URL. The empty text means that no page up to this one has an id. */
  write(id: string): unknown
  /** Calls the listener after each change of the URL. Returns the function that stops this. */
  subscribe(listener: () => void): () => void
}

export interface HashOptions {
  /** Keeps the page's `id` in the URL. `push` adds a history entry for each page; true is `replace`. Default: off. */
  hash?: boolean | 'replace' | 'push' | HashAdapter
}

const MEMBERS = ['read', 'write', 'subscribe'] as const

export const isAdapter = (value: unknown): value is HashAdapter =>
  MEMBERS.every((name) => typeof (value as Partial<HashAdapter> | undefined)?.[name] === 'function')

export const checkHash: Check = (value) =>
  typeof value === 'object' && !isAdapter(value)
    ? 'Pass an adapter with the functions `read`, `write` and `subscribe`. The URL is left alone.'
    : undefined
