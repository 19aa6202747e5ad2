// Runs users' code safely. A callback may call the API, unmount the paginator or throw, so it is
// called only when our own state is consistent, and its errors never interrupt us.

/**
 * Reports an error as uncaught without interrupting the caller, by throwing it from an event
 * listener. `reportError` would do this, but jsdom lacks it.
 */
function reportUncaught(error: unknown): void {
  if (typeof document === 'undefined') throw error
  const target = document.createComment('')
  target.addEventListener('error', () => {
    throw error
  })
  target.dispatchEvent(new Event('error'))
}

/** Calls a function now. If it throws, the error is reported and `fallback` is returned. */
export function callSafely<Result>(call: () => Result, fallback?: Result): Result | undefined {
  try {
    return call()
  } catch (error) {
    reportUncaught(error)
    return fallback
  }
}

// One queue for all paginators, because a callback of one may unmount another.
const queue: (() => unknown)[] = []
let depth = 0

/**
 * Runs `change`, and defers the callbacks that it passes to `notify` until the outermost batch
 * ends. They then run in order.
 */
export function batch(change: () => void): void {
  depth++
  try {
    change()
  } finally {
    // The depth stays at 1 meanwhile, so that one callback never runs inside another.
    while (depth === 1 && queue.length) callSafely(() => queue.shift()?.())
    depth--
  }
}

/** Calls a user's callback at the end of the current batch, or at once if there is none. */
export function notify<Args extends unknown[]>(
  callback: ((...args: Args) => unknown) | undefined,
  ...args: Args
): void {
  if (typeof callback === 'function') batch(() => queue.push(() => callback(...args)))
}
