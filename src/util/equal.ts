const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype)

/**
 * Compares arrays and plain objects by their members, `depth` levels deep. Anything deeper, and
 * any function or instance, is compared by identity, so circular data is safe.
 */
export function isEqual(a: unknown, b: unknown, depth = 3): boolean {
  if (Object.is(a, b)) return true
  if (!depth || !isData(a) || !isData(b)) return false
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length && keys.every((key) => isEqual(a[key], b[key], depth - 1))
  )
}
