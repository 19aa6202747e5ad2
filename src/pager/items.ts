import type { Pager } from './types'

/** The first item of the current page. */
export const currentItemOf = ({ layout, page }: Pager): HTMLElement | undefined =>
  layout?.items[layout.pages.indexOf(page)]

/** The index of the item that holds `node`; -1 if none does. */
export const indexAround = ({ layout }: Pager, node: unknown): number =>
  layout!.items.findIndex((item) => item.contains(node as Node))

/** The CSS `translate` that moves an item by some pixels towards the end; empty for none. */
export const translation = ({ axis, layout }: Pager, pixels: number): string =>
  pixels ? `${axis === 'X' ? '' : '0 '}${pixels * layout!.facing}px` : ''
