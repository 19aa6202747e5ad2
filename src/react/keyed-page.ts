import type { PageKey, VirtualOptions } from '../features/virtual/options'
import { toPage } from '../pager/pages'
import { noop } from '../util/events'
import { min } from '../util/math'
import { React } from './react'

/** A page that is gone is looked for this far on each side, which takes a few ms. */
const FURTHEST = 1e5

type GetKey = NonNullable<VirtualOptions['getKey']>

/** The page with a key: where pages added at the start would have put it, or else the nearest. */
function findKey(
  getKey: GetKey,
  key: PageKey,
  near: number,
  added: number,
  count: number,
): number | undefined {
  const holdsIt = (page: number): boolean => page >= 0 && page < count && getKey(page) === key
  let found = [near, near + added].find(holdsIt)
  for (let by = 1; found === undefined && by <= min(FURTHEST, near + count); by++)
    found = [near + by, near - by].find(holdsIt)
  return found
}

interface Held {
  /** The page that the owner named, and where that page lies now. */
  named: number
  page: number
  key?: PageKey
  numPages: number
}

/**
 * Follows the page that the owner has named to its present index. `note` hears of each page that is
 * reported, since the list may change along with the owner's answer.
 */
export function useKeyedPage(
  named: number,
  numPages: number,
  getKey: GetKey | undefined,
): { page: number; note: (page: number) => void } {
  const keyOf = (page: number): PageKey | undefined =>
    page < numPages ? getKey?.(page) : undefined
  const at = (page: number): Held => ({ named: page, page, key: keyOf(page), numPages })
  const [held, hold] = React.useState(() => at(named))
  const [asked, ask] = React.useState<Held>()
  if (!getKey) return { page: named, note: noop }

  const isNewName = named !== held.named
  const fresh = asked?.named === named ? asked : at(named)
  const from = isNewName ? fresh : held
  const found =
    from.key === undefined
      ? named
      : findKey(getKey, from.key, from.page, numPages - from.numPages, numPages)
  const page = toPage(found ?? from.page, numPages)
  const now = { ...at(page), named }
  if (isNewName && asked) ask(undefined)
  if (
    isNewName ||
    page !== held.page ||
    !Object.is(now.key, held.key) ||
    numPages !== held.numPages
  )
    hold(now)
  return { page, note: (reported) => ask(at(reported)) }
}
