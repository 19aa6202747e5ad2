import { shared } from '../util/shared'
import type { InternalPager } from './internal'

/** Maps each root element to its pager. Separately bundled copies of the package share the map. */
export const pagers = (): Map<object, InternalPager> =>
  shared('pagers', () => new Map<object, InternalPager>())

/** The pager whose root is `node`, if any. */
export const pagerOf = (node: object): InternalPager | undefined => pagers().get(node)
