import { isElement } from './dom'

/** Undoes what the function that returned it set up. */
export type Cleanup = () => void

type EventMap = HTMLElementEventMap & WindowEventMap & DocumentEventMap

export const PASSIVE_CAPTURE: AddEventListenerOptions = { capture: true, passive: true }

export const noop = (): void => undefined

/** Adds a DOM listener for one type or several, and returns the function that removes it. */
export function listen<Type extends keyof EventMap>(
  target: EventTarget,
  types: Type | Type[],
  listener: (event: EventMap[Type]) => unknown,
  options?: AddEventListenerOptions,
): Cleanup {
  const list = [types].flat() as string[]
  const handler = listener as EventListener
  for (const type of list) target.addEventListener(type, handler, options)
  return () => {
    for (const type of list) target.removeEventListener(type, handler, options)
  }
}

/** Joins clean-ups into one. */
export const combine =
  (...cleanups: (Cleanup | undefined)[]): Cleanup =>
  () => {
    for (const cleanup of cleanups) cleanup?.()
  }

/** The elements that an event passes, innermost first. */
export const pathOf = (event: Event): HTMLElement[] => event.composedPath().filter(isElement)

/** Holds the clean-up of one running task, such as a timer. `put` stops the previous task. */
export interface CleanupSlot {
  put(stop: Cleanup): void
  clear: Cleanup
}

export function createCleanupSlot(): CleanupSlot {
  let stop = noop
  const put = (next: Cleanup): void => {
    const previous = stop
    stop = next
    previous()
  }
  return { put, clear: () => put(noop) }
}

/** A `setTimeout` that returns its clean-up. */
export function after(ms: number, run: () => void): Cleanup {
  const timer = setTimeout(run, ms)
  return () => clearTimeout(timer)
}

/** A `requestAnimationFrame` that returns its clean-up. */
export function nextFrame(view: Window, run: (now: number) => void): Cleanup {
  const frame = view.requestAnimationFrame(run)
  return () => view.cancelAnimationFrame(frame)
}

/**
 * Calls `run` when an event that is being dispatched has bubbled to `target`, after the listeners
 * that are already there.
 */
export const whenAt = (target: EventTarget, event: Event, run: () => void): Cleanup =>
  listen(
    target,
    event.type as keyof EventMap,
    (arrived) => {
      if (arrived === event) run()
    },
    { passive: false, once: true },
  )

/** Adds a member to a set, and returns the function that takes it out. */
export function addTo<Member>(set: Set<Member>, member: Member): Cleanup {
  set.add(member)
  return () => set.delete(member)
}
