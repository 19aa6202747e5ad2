/** A copy of an object with the entries that pass a test. */
export const pick = <Type extends object>(
  object: Type,
  test: (entry: [string, unknown]) => unknown,
): Type => Object.fromEntries(Object.entries(object).filter(test)) as Type

/** A copy of an object without its undefined values, so that they do not override defaults. */
export const defined = <Type extends object>(object: Type): Type =>
  pick(object, ([, value]) => value !== undefined)
