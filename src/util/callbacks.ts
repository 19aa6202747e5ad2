// Runs users' code safely. A callback may call the API, unmount the paginator or throw, so it is
// called only when our own state is consistent, and its errors never interrupt us.

/** Reports an error as one thrown by an event listener. `reportError` is missing in jsdom. */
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

/** Makes a change of several steps. The callbacks that it causes run in order when it is done. */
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
