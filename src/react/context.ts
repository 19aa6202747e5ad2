import { createContext, useEffect, useLayoutEffect, type Context } from 'react'
import type { PagerOptions } from '../pager/options'
import type { InternalPager } from '../pager/internal'
import type { Cleanup } from '../util/events'

/** What controls find above them: a paginator, or a provider that stands in for one. */
export interface PagerScope {
  pager: InternalPager
  /** Where a provider passes on the `change` events of whichever pager it stands for. */
  relay?: InternalPager
  /** The props that the controls of a provider go by on the server and during hydration. */
  serverOptions?: PagerOptions
  /** Offers a provider the props of a paginator as its `serverOptions`. */
  offerServerOptions?(options: PagerOptions): void
  /** Hands a mounted paginator to a provider. */
  register?(pager: InternalPager): Cleanup
}

export const PagerContext: Context<PagerScope | null> =
  /* @__PURE__ */ createContext<PagerScope | null>(null)

/** A layout effect that React 18 does not warn about on a server. */
export const useCommitEffect = 'document' in globalThis ? useLayoutEffect : useEffect
