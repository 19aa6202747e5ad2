import { supports, windowOf } from '../util/dom'
import { createCleanupSlot, nextFrame } from '../util/events'

export interface GeometryWatcher {
  /** Replaces what is watched: `sized` for its size, and `parents` for their children. */
  watch(sized: Element[], parents: Element[]): void
  /** Whether there are child changes not yet passed to `onChange`. This call discards them. */
  takeChanges(): boolean
  stop(): void
}

/** Calls `onChange` when a watched element is resized or its children change. */
export function watchGeometry(
  root: HTMLElement,
  isAsMeasured: () => boolean,
  onChange: () => void,
): GeometryWatcher {
  const view = windowOf(root)
  const sizes = new WeakMap<Element, string>()
  const resuming = createCleanupSlot()
  let watched = new Set<Element>()
  let isPaused = false

  function onResize(entries: ResizeObserverEntry[]): void {
    let isResized = false
    let hasFirstReport = false
    for (const { target, contentRect } of entries) {
      const size = [contentRect.width, contentRect.height, contentRect.x, contentRect.y].join()
      const known = sizes.get(target)
      sizes.set(target, size)
      if (known === undefined) hasFirstReport = true
      else if (known !== size) isResized = true
    }
    if (!isResized && !(hasFirstReport && !isAsMeasured())) return

    // `onChange` may resize elements again, which would cause a "ResizeObserver loop" error. So
    // stop observing until the next frame.
    disconnect()
    isPaused = true
    resuming.put(nextFrame(view, resume))
    onChange()
  }

  function disconnect(): void {
    resizes?.disconnect()
    outerResizes?.disconnect()
  }

  function resume(): void {
    isPaused = false
    outerResizes?.observe(root, { box: 'border-box' })
    for (const node of watched) resizes?.observe(node)
  }

  const resizes = supports(view, 'ResizeObserver') ? new view.ResizeObserver(onResize) : undefined
  // Also observe the border box: padding may absorb a whole resize, as in a full-bleed carousel.
  const outerResizes = resizes && new view.ResizeObserver(onResize)
  const mutations = new view.MutationObserver(onChange)
  resume()

  return {
    watch(sized, parents) {
      const next = new Set(sized)
      if (!isPaused) {
        for (const node of watched) if (!next.has(node)) resizes?.unobserve(node)
        for (const node of next) if (!watched.has(node)) resizes?.observe(node)
      }
      watched = next
      mutations.disconnect()
      for (const parent of parents) mutations.observe(parent, { childList: true })
    },
    takeChanges: () => mutations.takeRecords().length > 0,
    stop() {
      resuming.clear()
      disconnect()
      mutations.disconnect()
    },
  }
}
