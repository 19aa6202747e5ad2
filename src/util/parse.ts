/** Reads a number as people type it: it may end in `px`, `ms` or `s`. NaN if it is none. */
export function parseNumber(text: string): number {
  const [, digits = text, unit] = /^(.*\d) *(px|ms|s)$/i.exec(text.trim()) ?? []
  const number = digits.trim() ? Number(digits) : NaN
  return /^s$/i.test(unit) ? number * 1000 : number
}
