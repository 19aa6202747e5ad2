/** Undoes what the function that returned it set up. */
export type Cleanup = () => void

type EventMap = HTMLElementEventMap & WindowEventMap & DocumentEventMap

/** Adds a DOM listener, and returns the function that removes it. */
export const listen = <Type extends keyof EventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: EventMap[Type]) => unknown,
  options?: AddEventListenerOptions,
): Cleanup => {
  target.addEventListener(type, listener as EventListener, options)
  return () => target.removeEventListener(type, listener as EventListener, options)
}

/** Joins clean-ups into one. */
export const all =
  (...cleanups: (Cleanup | void)[]): Cleanup =>
  () =>
    cleanups.forEach((cleanup) => cleanup?.())
