import type { Context } from 'react'
import type { Pager } from '../pager/types'
import type { Cleanup } from '../util/events'
import { React } from './react'

/** What controls find above them: a paginator, or a provider that stands in for one. */
export interface PagerScope {
  pager: Pager
  /** Where a provider passes on the `change` events of whichever pager it stands for. */
  relay?: Pager
  /** Tells a provider of a paginator that is being rendered, for the server's HTML. */
  preview?(pager: Pager): void
  /** Hands a mounted paginator to a provider. */
  adopt?(pager: Pager): Cleanup
}

export const PagerContext: Context<PagerScope | null> =
  /* @__PURE__ */ React.createContext<PagerScope | null>(null)

/** A layout effect that React 18 does not warn about on a server. */
export const useCommitEffect = 'document' in globalThis ? React.useLayoutEffect : React.useEffect
