import type { VirtualOptions } from './options'

/** A page that is gone is looked for this far on each side, which takes a few ms. */
const MAX_SEARCH_DISTANCE = 1e5

/** The page with a key: where pages added at the start would have put it, or else the nearest. */
export function findKey(
  getKey: NonNullable<VirtualOptions['getKey']>,
  key: unknown,
  near: number,
  added: number,
  count: number,
): number | undefined {
  const hasKey = (page: number): boolean => page >= 0 && page < count && getKey(page) === key
  let found = [near, near + added].find(hasKey)
  for (
    let distance = 1;
    found === undefined && distance <= Math.min(MAX_SEARCH_DISTANCE, near + count);
    distance++
  )
    found = [near + distance, near - distance].find(hasKey)
  return found
}
