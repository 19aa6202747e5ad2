import { createContext, useEffect, useLayoutEffect, version, type Context } from 'react'
import type { PagerOptions } from '../pager/options'
import type { InternalPager } from '../pager/internal'
import type { Cleanup } from '../util/events'

/**
 * The context value that controls and hooks read. It comes from the nearest paginator or
 * `PaginatorProvider`.
 */
export interface PagerScope {
  pager: InternalPager
  /** Set by a provider: re-emits the `change` events of whichever pager is the current one. */
  relay?: InternalPager
  /** The props that a provider's controls render from on the server and during hydration. */
  serverOptions?: PagerOptions
  /** Sets a provider's `serverOptions` to a paginator's props, unless they are already set. */
  offerServerOptions?(options: PagerOptions): void
  /** Registers a mounted paginator with a provider. Returns a function that unregisters it. */
  register?(pager: InternalPager): Cleanup
}

export const PagerContext: Context<PagerScope | null> =
  /* @__PURE__ */ createContext<PagerScope | null>(null)

/** `useLayoutEffect` in the browser, and `useEffect` on the server, where React 18 would warn. */
export const useCommitEffect = 'document' in globalThis ? useLayoutEffect : useEffect

export const majorVersion = (): number => parseInt(version)
