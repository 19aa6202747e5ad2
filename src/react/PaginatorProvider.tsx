import { useState, type ReactElement, type ReactNode } from 'react'
import type { StartOptions } from '../pager/options'
import { createPager } from '../pager/pager'
import type { InternalPager } from '../pager/internal'
import { combine, noop } from '../util/events'
import { PagerContext, type PagerScope } from './context'

export interface PaginatorProviderProps extends StartOptions {
  children?: ReactNode
  /** For the server's HTML of controls that come before the paginator. */
  numPages?: number
}

/** A scope that stands for the first paginator mounted in it, and for an idle one until then. */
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

/** Shares the paginator inside it with controls and `usePaginator()` outside that paginator's root. */
export function PaginatorProvider(props: PaginatorProviderProps): ReactElement {
  const [scope] = useState(() => createScope(props))
  return <PagerContext.Provider value={scope}>{props.children}</PagerContext.Provider>
}
