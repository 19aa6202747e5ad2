/** Reads a number as people type it: it may end in `px`, `ms` or `s`. NaN if it is none. */
export function parseNumber(text: string): number {
  const [, digits = text, unit] = /^(.*\d) *(px|ms|s)$/i.exec(text.trim()) ?? []
  const number = digits.trim() ? Number(digits) : NaN
  return /^s$/i.test(unit) ? number * 1000 : number
}

/** The id that a URL's hash names. One that is malformed stands as it is. */
export function idIn(hash: string): string {
  try {
    return decodeURIComponent(hash.slice(1))
  } catch {
    return hash.slice(1)
  }
}
