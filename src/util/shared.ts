/** Copies of the package share only what they agree on: count it up when a shared shape changes. */
const PROTOCOL = 4

/** The one value of a name for all separately bundled copies of the package. */
export function shared<Value>(name: string, create: () => Value): Value {
  const store = globalThis as Record<symbol, Value | undefined>
  return (store[Symbol.for(`snappy-scroll-paginator ${PROTOCOL} ${name}`)] ??= create())
}

/** The value that a map holds for a key, made on first use. */
export function entryOf<Key, Value>(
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
