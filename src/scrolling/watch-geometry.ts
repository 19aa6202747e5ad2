import { supports, windowOf } from '../util/dom'
import { createSlot, nextFrame } from '../util/events'

export interface GeometryWatcher {
  /** Replaces what is watched: `sized` for its size, and `parents` for their children. */
  watch(sized: Element[], parents: Element[]): void
  /** Whether children have changed that the callback has not heard of yet. It never will. */
  takeChanges(): boolean
  stop(): void
}

/** Calls `onChange` when elements get another size or other children. */
export function watchGeometry(
  root: HTMLElement,
  isAsMeasured: () => boolean,
  onChange: () => void,
): GeometryWatcher {
  const view = windowOf(root)
  const sizes = new WeakMap<Element, string>()
  const resuming = createSlot()
  let watched = new Set<Element>()
  let isResting = false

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

    // The answer may change sizes again, which an observer would report as an error in this frame.
    disconnect()
    isResting = true
    resuming.put(nextFrame(view, resume))
    onChange()
  }

  function disconnect(): void {
    resizes?.disconnect()
    outerResizes?.disconnect()
  }

  function resume(): void {
    isResting = false
    outerResizes?.observe(root, { box: 'border-box' })
    for (const node of watched) resizes?.observe(node)
  }

  const resizes = supports(view, 'ResizeObserver') ? new view.ResizeObserver(onResize) : undefined
  // Padding may take up all of a resize, as on a full-bleed shelf.
  const outerResizes = resizes && new view.ResizeObserver(onResize)
  const mutations = new view.MutationObserver(onChange)
  resume()

  return {
    watch(sized, parents) {
      const next = new Set(sized)
      if (!isResting) {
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
