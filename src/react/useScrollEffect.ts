import { useRef, useState } from 'react'
import { observeScroll, type ObserveScrollOptions } from '../effects/observe-scroll'
import type { Effect } from '../effects/types'
import { useCommitEffect } from './context'
import { useNodeRef, type NodeRef } from './node-ref'

/** Returns a ref, and runs a scroll-linked effect on its element as it scrolls into view. */
export function useScrollEffect(effect: Effect, options: ObserveScrollOptions = {}): NodeRef {
  const { container, axis, until, offset, distance } = options
  const [node, setNode] = useState<HTMLElement | null>(null)
  // An inline effect is a new function on every render, which must not restart the observer.
  const latest = useRef(effect)
  useCommitEffect(() => {
    latest.current = effect
  })
  useCommitEffect(
    () =>
      observeScroll(node, (...call) => latest.current(...call), {
        container,
        axis,
        until,
        offset,
        distance,
      }),
    [node, container, axis, until, offset, distance],
  )
  return useNodeRef(setNode)
}
