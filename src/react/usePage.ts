import { useMemo, useState } from 'react'
import { wasSeen } from '../features/seen/seen'
import { indexAround, pageAround } from '../pager/pages'
import type { InternalPager } from '../pager/internal'
import { itemsAt } from '../scrolling/scroll-anchor'
import { useNodeRef, type NodeRef } from './node-ref'
import { useScope } from './usePaginator'
import { useSelected } from './useSelected'

export interface PageState {
  /** Attach this ref to the page, or to any element inside it. */
  ref: NodeRef
  /** The index of the page that contains the element. It is -1 on the server and in the first render. */
  index: number
  /** True while the page is the current page. */
  isActive: boolean
  /** True for the current page and its neighbours. */
  isNear: boolean
  /** True once the page has been the current page. */
  wasSeen: boolean
}

type Select = (pager: InternalPager) => Omit<PageState, 'ref'>

function createSelect(element: HTMLElement | null): Select {
  // Cache the page lookup until the layout or the element changes.
  let found: { layout: unknown; node: unknown; index: number; item?: HTMLElement } | undefined
  let wasActive = false

  return (pager) => {
    const { layout, page, numPages, settings } = pager
    const node = pager.running ? element : null
    if (found?.layout !== layout || found.node !== node) {
      const index = node ? (pageAround(pager, node) ?? -1) : -1
      found = {
        layout,
        node,
        index,
        item: node ? layout.items[indexAround(pager, node)] : undefined,
      }
    }
    const { index, item } = found
    const distance = index < 0 ? Infinity : Math.abs(index - page)
    const isActive = item ? itemsAt(pager).includes(item) : distance === 0
    wasActive ||= isActive
    return {
      index,
      isActive,
      isNear: distance <= 1 || (settings.loop !== false && distance === numPages - 1),
      wasSeen: wasActive || (item !== undefined && wasSeen(pager, item)),
    }
  }
}

/**
 * Returns the state of the page that contains the element with the returned `ref`. The component
 * re-renders only when that state changes.
 */
export function usePage(): PageState {
  const scope = useScope()
  const [node, setNode] = useState<HTMLElement | null>(null)
  const ref = useNodeRef(setNode)
  const select = useMemo(() => createSelect(node), [node])
  return { ref, ...useSelected(scope, select) }
}
