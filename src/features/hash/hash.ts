import { anyValue, declareOptions } from '../../pager/check'
import { remember } from '../../pager/pager'
import { currentItemOf, pageAround } from '../../pager/pages'
import { pagerOf } from '../../pager/registry'
import type { Behaviour, Move, Pager } from '../../pager/types'
import { lineageOf, treeOf, windowOf } from '../../util/dom'
import { all } from '../../util/events'
import { hasEnv } from '../../util/warn'
import { watchAddress, type Address, type AddressEvents } from './address'
import type { HashOptions } from './options'

interface Links {
  startPage?: number
  writtenPage?: number
  /** The linked page may arrive later than the paginator does. */
  isWaiting: boolean
}

const createLinks = ({ el }: Pager): Links => ({ isWaiting: !!windowOf(el).location.hash })

/** The element that a hash names, if it is well formed. */
function findTarget(el: HTMLElement, fragment: string): HTMLElement | null {
  try {
    return treeOf(el).getElementById(decodeURIComponent(fragment.slice(1)))
  } catch {
    return null
  }
}

/** Scrolls a tall page to an element in it. A router's link scrolls nothing by itself. */
function scrollWithin(page: HTMLElement, target: HTMLElement): void {
  const offset = target.getBoundingClientRect().top - page.getBoundingClientRect().top
  const margin = parseFloat(windowOf(target).getComputedStyle(target).scrollMarginTop) || 0
  page.scrollTop += target === page ? -page.scrollTop : offset - margin
}

/** Ties the page to the URL hash: deep links, anchors, a router's links, Back and Forward. */
export const hash: Behaviour<HashOptions> = (pager) => {
  const { el } = pager
  const view = windowOf(el)
  const links = remember(pager, createLinks)
  const isOn = (): boolean => Boolean(pager.options.hash)

  /** Shows the element that a hash names, through nested paginators too. Says whether it is ours. */
  function reveal(fragment: string, immediate = false): boolean {
    const target = findTarget(el, fragment)
    if (!target || !pager.running || pageAround(pager, target) === undefined) return false
    links.isWaiting = false
    for (const node of lineageOf(target)) {
      const holder = pagerOf(node)
      const page = holder?.layout.kind === 'measured' ? pageAround(holder, target) : undefined
      if (!holder || page === undefined) continue
      const item = holder.layout.items.find((each) => each.contains(target))
      if (item) scrollWithin(item, target)
      holder.request(page, { source: 'hash', immediate, reveals: true })
    }
    return true
  }

  const events: AddressEvents = {
    onHash(fragment) {
      const isTop = /^#top$/i.test(fragment) && !findTarget(el, fragment)
      if (isTop) pager.request(0, { source: 'hash' })
      else reveal(fragment)
    },
    onStart: () => pager.request(links.startPage ?? 0, { source: 'hash' }),
  }
  // The URL is watched only once `hash` has been on.
  let address: Address | undefined

  function onUpdate(move?: Move): void {
    const { page, options } = pager
    const hasTurned = move && page !== links.writtenPage && !/hash|layout/.test(move.source)
    links.startPage ??= page
    links.writtenPage = page
    if (!options.hash) return
    address ??= watchAddress(view, isOn, events)
    if (hasTurned) {
      links.isWaiting = false
      const id = currentItemOf(pager)?.getAttribute('id')
      const isNamed = pageAround(pager, findTarget(el, view.location.hash)) === page
      if (!isNamed)
        address.write(
          id ? `#${encodeURIComponent(id)}` : '',
          options.hash === 'push' ? 'push' : 'replace',
        )
    } else if (links.isWaiting && reveal(view.location.hash, true)) {
      // Custom elements inside this one may start a moment after it.
      queueMicrotask(() => reveal(view.location.hash, true))
    }
  }

  if (hasEnv && process.env.NODE_ENV !== 'production') declareOptions(pager, { hash: anyValue })
  return all(pager.on('update', onUpdate), () => address?.stop())
}
