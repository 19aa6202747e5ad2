/** A copy of an object with the entries that pass a test. */
export const pick = <Type extends object>(
  object: Type,
  test: (entry: [string, unknown]) => unknown,
): Type => Object.fromEntries(Object.entries(object).filter(test)) as Type

/** A copy of an object without its undefined values, so that they do not override defaults. */
export const defined = <Type extends object>(object: Type): Type =>
  pick(object, ([, value]) => value !== undefined)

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
