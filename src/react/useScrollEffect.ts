import { useRef, useState } from 'react'
import { observeScroll, type ObserveScrollOptions } from '../effects/observe-scroll'
import type { Effect } from '../effects/types'
import { useCommitEffect } from './context'
import { useNodeRef, type NodeRef } from './node-ref'

/** Runs an effect on the element that gets the returned ref, as that scrolls into view. */
export function useScrollEffect(effect: Effect, options: ObserveScrollOptions = {}): NodeRef {
  const { container, axis, until, offset, distance } = options
  const [node, setNode] = useState<HTMLElement | null>(null)
  // An inline effect is a new function in each render, which must not start the observer anew.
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
