import type { Layout } from '../layout/layout'
import { remember } from '../pager/pager'
import { viewportOf } from '../pager/root'
import type { Pager } from '../pager/types'
import { scrollToOf } from './options'

const createHistory = (): { hasLayout: boolean } => ({ hasLayout: false })

/** Takes new geometry, during the `options` event. The same content stays in view. */
export function setLayout(pager: Pager, layout: Layout): void {
  const { layout: old, page: oldPage } = pager
  const viewport = viewportOf(pager)
  const history = remember(pager, createHistory)
  const isFirst = !history.hasLayout
  history.hasLayout = true
  pager.layout = layout
  pager.numPages = layout.count
  // At first, stay where the visitor has scrolled the server's HTML to.
  const scrolledTo = isFirst && pager.settings.page === 0 ? viewport.position() : 0
  const inView = scrolledTo ? layout.pageAt(scrolledTo) : layout.pageFrom(old, oldPage)
  const kept = pager.renumber(inView, scrolledTo > 0 && inView > 0)
  pager.emit('layout')
  if (isFirst || !scrollToOf(pager)) return

  const near = viewport.state() === 'animating' ? viewport.aim() : viewport.lastPosition()
  viewport.shift(layout.offsetOf(kept, near) - old.offsetOf(oldPage, near))
}
