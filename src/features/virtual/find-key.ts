import type { VirtualOptions } from './options'

/** How many pages to search on each side before giving up on a key. A full search takes a few ms. */
const MAX_SEARCH_DISTANCE = 1e5

/**
 * Finds the index of the page with `key`. It tries the previous index (`near`), then the index that
 * the page would have if all `added` pages were prepended, and then searches outwards.
 */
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
