import { useCallback, useMemo, useState, useSyncExternalStore } from 'react'
import { createPager } from '../pager/pager'
import type { InternalPager } from '../pager/internal'
import { isEqual } from '../util/equal'
import { noop } from '../util/events'
import { useCommitEffect, type PagerScope } from './context'

/** Makes the snapshot functions. Each returns the same object until the selected data changes. */
function createReaders<Data>(
  scope: PagerScope,
  select: (pager: InternalPager) => Data,
): [onClient: () => Data, onServer: () => Data] {
  let last: { pager: InternalPager; revision: number; data: Data } | undefined
  let onServer: Data | undefined

  function read(): Data {
    const { pager } = scope
    if (last?.pager !== pager || last.revision !== pager.revision) {
      const data = select(pager)
      const previous = last?.data ?? onServer
      const isSame = previous !== undefined && isEqual(previous, data)
      last = { pager, revision: pager.revision, data: isSame ? previous : data }
    }
    return last.data
  }

  // Hydration goes by the options alone, as the server did, even if the paginator runs already.
  const readOptions = (): Data =>
    (onServer ??= select(createPager(scope.serverOptions ?? scope.pager.options, noop)))
  return [read, readOptions]
}

/** Reads plain data from a scope's pager, and renders again only when that data changes. */
export function useSelected<Data>(scope: PagerScope, select: (pager: InternalPager) => Data): Data {
  const subscribe = useCallback(
    (onChange: () => void) => (scope.relay ?? scope.pager).on('change', onChange),
    [scope],
  )
  const [read, readOptions] = useMemo(() => createReaders(scope, select), [scope, select])
  // React subscribes after the paint, but the paginator counts its pages before it. One more
  // render shows them in the first frame.
  const [, render] = useState<object>()
  useCommitEffect(() => render({}), [])
  return useSyncExternalStore(subscribe, read, readOptions)
}
