import { useCallback, useMemo, useState, useSyncExternalStore } from 'react'
import { createPager } from '../pager/pager'
import type { InternalPager } from '../pager/internal'
import { isEqual } from '../util/objects'
import { noop } from '../util/events'
import { useCommitEffect, type PagerScope } from './context'

/**
 * Creates the client and server snapshot functions for `useSyncExternalStore`. Each returns the
 * same object until the selected data changes.
 */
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

  // Hydration must match the server, so use only the options, even if the paginator is already
  // running.
  const readOptions = (): Data =>
    (onServer ??= select(createPager(scope.serverOptions ?? scope.pager.options, noop)))
  return [read, readOptions]
}

/** Selects plain data from a scope's pager, and re-renders only when that data changes. */
export function useSelected<Data>(scope: PagerScope, select: (pager: InternalPager) => Data): Data {
  const subscribe = useCallback(
    (onChange: () => void) => (scope.relay ?? scope.pager).on('change', onChange),
    [scope],
  )
  const [read, readOptions] = useMemo(() => createReaders(scope, select), [scope, select])
  // React subscribes after the first paint, but the paginator counts its pages before that paint.
  // An extra render makes the count appear in the first frame.
  const [, render] = useState<object>()
  useCommitEffect(() => render({}), [])
  return useSyncExternalStore(subscribe, read, readOptions)
}
