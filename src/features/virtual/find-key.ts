import type { VirtualOptions } from './options'

/** A page that is gone is looked for this far on each side, which takes a few ms. */
const FURTHEST = 1e5

/** The page with a key: where pages added at the start would have put it, or else the nearest. */
export function findKey(
  getKey: NonNullable<VirtualOptions['getKey']>,
  key: unknown,
  near: number,
  added: number,
  count: number,
): number | undefined {
  const holdsIt = (page: number): boolean => page >= 0 && page < count && getKey(page) === key
  let found = [near, near + added].find(holdsIt)
  for (let by = 1; found === undefined && by <= Math.min(FURTHEST, near + count); by++)
    found = [near + by, near - by].find(holdsIt)
  return found
}
