import type { Layout } from '../layout/layout'
import { remember } from '../pager/pager'
import { toPage } from '../pager/pages'
import { viewportOf } from '../pager/root'
import type { Pager } from '../pager/types'
import { scrollToOf } from './options'

const createHistory = (): { hasLayout: boolean } => ({ hasLayout: false })

/** Whether the root has shown its start page before the mount, so that any other is the visitor's choice. */
const mayBeScrolled = ({ el, settings, layout }: Pager): boolean =>
  settings.page === 0 || (el.hasAttribute('data-snappy-start') && layout.count === layout.numItems)

/** Takes new geometry, during the `options` event. The same content stays in view. */
export function setLayout(pager: Pager, layout: Layout): void {
  const { layout: old, page: oldPage } = pager
  const viewport = viewportOf(pager)
  const history = remember(pager, createHistory)
  const isFirst = !history.hasLayout
  history.hasLayout = true
  pager.layout = layout
  pager.numPages = layout.count
  // CSS snapping would follow an item that a behaviour is about to set off.
  if (isFirst && scrollToOf(pager)) viewport.setSnapping(false)
  pager.emit('layout')
  const scrolledTo = isFirst && mayBeScrolled(pager) ? viewport.position() : 0
  const inView = scrolledTo ? layout.pageAt(scrolledTo) : layout.pageFrom(old, oldPage)
  const kept = pager.renumber(
    inView,
    scrolledTo > 0 && inView !== toPage(pager.settings.page, layout.count),
  )
  if (isFirst || !scrollToOf(pager)) return

  const near = viewport.state() === 'animating' ? viewport.aim() : viewport.lastPosition()
  viewport.shift(layout.offsetOf(kept, near) - old.offsetOf(oldPage, near))
}
