// Records the listeners, timers and observers that are created from now on and not removed again.
export function trackLeaks() {
  const open = new Set()
  const track = (kind, more) => {
    const entry = { kind, ...more, stack: Error().stack }
    // The test's own timers are left out.
    if (!window.isTestCode) open.add(entry)
    return entry
  }
  const close = (matches) => open.forEach((entry) => matches(entry) && open.delete(entry))
  const wrap = (owner, name, wrapper) => {
    const original = owner[name]
    owner[name] = function (...args) {
      return wrapper((...changed) => original.apply(this, changed), args, this)
    }
  }
  const captures = (options) => !!(options?.capture ?? options === true)

  wrap(EventTarget.prototype, 'addEventListener', (call, [type, listener, options], self) => {
    const target = self ?? window
    const entry = track(`listener for ${type}`, { target, listener, capture: captures(options) })
    if (options?.once) call(type, () => open.delete(entry), options)
    call(type, listener, options)
  })
  wrap(EventTarget.prototype, 'removeEventListener', (call, [type, listener, options], self) => {
    close(
      (entry) =>
        entry.kind === `listener for ${type}` &&
        entry.target === (self ?? window) &&
        entry.listener === listener &&
        entry.capture === captures(options),
    )
    call(type, listener, options)
  })

  for (const [start, cancel] of [
    ['setTimeout', 'clearTimeout'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    wrap(window, start, (call, [run, ...rest]) => {
      const entry = track(start)
      entry.id = call((...args) => (open.delete(entry), run(...args)), ...rest)
      return entry.id
    })
    wrap(window, cancel, (call, [id]) => {
      close((entry) => entry.kind === start && entry.id === id)
      call(id)
    })
  }

  for (const { name, prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    wrap(prototype, 'observe', (call, args, observer) => {
      track(name, { observer, node: args[0] })
      call(...args)
    })
    for (const end of ['unobserve', 'disconnect'].filter((each) => each in prototype))
      wrap(prototype, end, (call, args, observer) => {
        close((entry) => entry.observer === observer && (!args.length || entry.node === args[0]))
        call(...args)
      })
  }

  // A listener on a node that has left the document goes with the node.
  const isLeak = ({ target }) => !(target instanceof Node) || target.isConnected
  return () => [...open].filter(isLeak).map(({ kind, stack }) => `${kind}: ${stack}`)
}
