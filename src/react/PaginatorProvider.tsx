import { useState, type ReactElement, type ReactNode } from 'react'
import type { StartOptions } from '../pager/options'
import { createPager } from '../pager/pager'
import type { InternalPager } from '../pager/internal'
import { combine, noop } from '../util/events'
import { PagerContext, type PagerScope } from './context'

export interface PaginatorProviderProps extends StartOptions {
  /** The paginator and the components that control it. Default: none. */
  children?: ReactNode
  /** The number of pages, for server rendering of controls that come before the paginator. Default: none. */
  numPages?: number
}

/**
 * Creates a provider's scope. Its `pager` is the first paginator mounted inside the provider, or a
 * placeholder while there is none.
 */
export function createScope(props: PaginatorProviderProps = {}): PagerScope {
  const placeholder = createPager(props, noop)
  let mounted: InternalPager[] = []

  const publishChange = (): void => {
    scope.pager = mounted.at(0) ?? placeholder
    placeholder.emit('change')
  }

  const scope: PagerScope = {
    pager: placeholder,
    relay: placeholder,
    serverOptions: props.numPages ? props : undefined,
    offerServerOptions(options) {
      scope.serverOptions ??= options
    },
    register(pager) {
      mounted.push(pager)
      publishChange()
      return combine(pager.on('change', publishChange), () => {
        mounted = mounted.filter((other) => other !== pager)
        publishChange()
      })
    },
  }
  return scope
}

/**
 * Makes the paginator inside it available to controls and `usePaginator()` calls that are outside
 * that paginator's root.
 */
export function PaginatorProvider(props: PaginatorProviderProps): ReactElement {
  const [scope] = useState(() => createScope(props))
  return <PagerContext.Provider value={scope}>{props.children}</PagerContext.Provider>
}
