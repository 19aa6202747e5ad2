import { edgeOf, getPosition, directionSignOf, viewSizeOf } from '../layout/scroller'
import { toAxis, type AxisName } from '../util/axis'
import { isElement, supports, windowOf } from '../util/dom'
import { combine, listen, noop, type Cleanup } from '../util/events'
import { clamp } from '../util/math'
import { runEffect } from './run'
import type { Effect } from './types'

export interface ObserveScrollOptions {
  /** The scroll container. Default: the document. */
  container?: HTMLElement | null
  /** The scroll axis. Default: Y. */
  axis?: AxisName
  /** Progress is 1 when the element has passed `through` the view, or reached its `center`. Default: `through`. */
  until?: 'through' | 'center'
  /** How far the element is into the view when progress starts, in pixels. Default: 0. */
  offset?: number
  /** The scroll distance in pixels over which progress goes from 0 to 1. Overrides `until`. Default: none. */
  distance?: number
}

function findNodes(
  elements: string | Element | Iterable<Element>,
  container?: Element | null,
): Element[] {
  if (typeof elements === 'string') return [...(container ?? document).querySelectorAll(elements)]
  return isElement(elements) ? [elements] : [...(elements as Iterable<Element>)]
}

/**
 * Runs an effect on elements as they scroll into view, with progress from 0 to 1. It works without
 * a paginator. Returns a function that stops observing.
 */
export function observeScroll(
  elements: string | Element | Iterable<Element> | null | undefined,
  effect: Effect,
  { container, axis: axisName, until, offset = 0, distance }: ObserveScrollOptions = {},
): Cleanup {
  if (!supports(globalThis, 'document') || !elements) return noop
  const nodes = findNodes(elements, container)
  const host = windowOf(container ?? nodes.at(0) ?? {})
  const { document } = host
  const axis = toAxis(axisName)
  const side = axis === 'X' ? 'Left' : 'Top'
  const scroller = container ?? document.scrollingElement ?? document.documentElement
  const tracked = new Map<HTMLElement, { start: number; size: number; progress?: number }>()
  let view = 0
  let sign = 1
  let frame = 0
  let isStale = true

  const resizes = supports(host, 'ResizeObserver') ? new host.ResizeObserver(invalidate) : undefined
  // Elements also move when content before them is added or removed.
  const mutations = new host.MutationObserver(invalidate)

  function measure(): void {
    view = viewSizeOf(scroller, axis)
    sign = directionSignOf(scroller, axis)
    for (const [node, entry] of tracked) {
      const near = edgeOf(node, side) - node[`client${side}`] - edgeOf(container ?? null, side)
      entry.size = axis === 'X' ? node.offsetWidth : node.offsetHeight
      entry.start = sign < 0 ? view - near - entry.size : near
    }
    for (const child of container?.children ?? [document.body]) resizes?.observe(child)
    isStale = false
  }

  function draw(): void {
    frame = 0
    if (isStale) measure()
    const position = getPosition(scroller, axis)
    for (const [node, entry] of tracked) {
      if (!node.isConnected) {
        tracked.delete(node)
        resizes?.unobserve(node)
        continue
      }
      const length = distance ?? (view + entry.size) / (until === 'center' ? 2 : 1) - offset
      const progress = clamp((position + view - entry.start - offset) / length, 0, 1)
      if (progress === entry.progress) continue
      entry.progress = progress
      runEffect(tracked, () => effect(node, progress, { axis, stride: entry.size * sign }))
    }
  }

  function schedule(): void {
    frame ||= host.requestAnimationFrame(draw)
  }

  function invalidate(): void {
    isStale = true
    schedule()
  }

  for (const node of nodes) {
    tracked.set(node as HTMLElement, { start: 0, size: 0 })
    resizes?.observe(node)
  }
  resizes?.observe(scroller)
  mutations.observe(scroller, { childList: true, subtree: true })
  draw()

  return combine(
    listen(container ?? host, 'scroll', schedule, { passive: true }),
    listen(host, 'resize', invalidate),
    () => {
      host.cancelAnimationFrame(frame)
      resizes?.disconnect()
      mutations.disconnect()
    },
  )
}
