import { shared } from '../util/shared'
import type { Pager } from './types'

/** Each root's pager. Separately bundled copies of the package find each other's here. */
export const pagers = (): Map<object, Pager> => shared('pagers', () => new Map<object, Pager>())

/** The pager whose root is `node`, if any. */
export const pagerOf = (node: object): Pager | undefined => pagers().get(node)
