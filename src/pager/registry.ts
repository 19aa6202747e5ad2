import { shared } from '../util/shared'
import type { InternalPager } from './internal'

/** Each root's pager. Separately bundled copies of the package find each other's here. */
export const pagers = (): Map<object, InternalPager> =>
  shared('pagers', () => new Map<object, InternalPager>())

/** The pager whose root is `node`, if any. */
export const pagerOf = (node: object): InternalPager | undefined => pagers().get(node)
