import { useMemo, useState } from 'react'
import { wasSeen } from '../features/seen/seen'
import { indexAround, pageAround } from '../pager/pages'
import type { InternalPager } from '../pager/internal'
import { itemsAt } from '../scrolling/scroll-anchor'
import { useNodeRef, type NodeRef } from './node-ref'
import { useScope } from './usePaginator'
import { useSelected } from './useSelected'

export interface PageState {
  /** Put it on the page, or on any element in it. */
  ref: NodeRef
  /** The index of that page; -1 until it is mounted. */
  index: number
  isActive: boolean
  /** True for the current page and its neighbours. */
  isNear: boolean
  /** True once it has been the current page. */
  wasSeen: boolean
}

type Select = (pager: InternalPager) => Omit<PageState, 'ref'>

function createSelect(element: HTMLElement | null): Select {
  // The search for the page is repeated only after a change of layout.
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

/** The state of the page that holds `ref`. The component renders again only when that changes. */
export function usePage(): PageState {
  const scope = useScope()
  const [node, setNode] = useState<HTMLElement | null>(null)
  const ref = useNodeRef(setNode)
  const select = useMemo(() => createSelect(node), [node])
  return { ref, ...useSelected(scope, select) }
}
