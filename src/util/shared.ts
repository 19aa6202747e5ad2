/**
 * Only copies of the package with the same protocol version share values. Increment it whenever the
 * shape of a shared value changes.
 */
const PROTOCOL = 5

/** Returns a named singleton that all separately bundled copies of the package share. */
export function shared<Value>(name: string, create: () => Value): Value {
  const store = globalThis as Record<symbol, Value | undefined>
  return (store[Symbol.for(`snappy-scroll-paginator ${PROTOCOL} ${name}`)] ??= create())
}

/** Returns the map's value for a key, creating and storing it if it is missing. */
export function getOrCreate<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  create: () => NoInfer<Value>,
): Value {
  const found = map.get(key)
  if (found !== undefined) return found
  const made = create()
  map.set(key, made)
  return made
}
