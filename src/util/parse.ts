/** Parses a number with an optional `px`, `ms` or `s` unit. Seconds become ms. NaN if invalid. */
export function parseNumber(text: string): number {
  const [, digits = text, unit] = /^(.*\d) *(px|ms|s)$/i.exec(text.trim()) ?? []
  const number = digits.trim() ? Number(digits) : NaN
  return /^s$/i.test(unit) ? number * 1000 : number
}
