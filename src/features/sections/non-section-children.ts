import type { Contents } from '../../layout/items'
import { writerOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import { combine } from '../../util/events'

/** What covers the whole root and has nothing to click is a backdrop, and stays behind the pages. */
function isBackdrop(node: HTMLElement, root: HTMLElement): boolean {
  const covers = node.offsetWidth >= root.clientWidth && node.offsetHeight >= root.clientHeight
  return covers && !node.querySelector('a,button,input')
}

/** Marks what a full page holds besides its sections. */
export const markAsides: InternalBehaviour = (pager) => {
  const { el } = pager
  const writer = writerOf(pager)
  let asides: HTMLElement[] = []

  function mark({ others }: Contents): void {
    for (const node of asides)
      if (!others.includes(node)) writer.set(node, 'data-snappy-aside', false)
    asides = others
    const places = others.map((node) => (isBackdrop(node, el) ? 'back' : 'front'))
    others.forEach((node, i) => writer.set(node, 'data-snappy-aside', places[i]))
  }

  return combine(
    // The layout's CSS keeps controls out of the flow, but a test's DOM does not apply it.
    pager.on('plan', (plan) => plan.excluded.push('[data-snappy=fullpage]>[data-control]')),
    pager.on('contents', mark),
  )
}
