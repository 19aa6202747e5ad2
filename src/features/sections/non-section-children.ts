import type { Contents } from '../../layout/items'
import { writerOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import { combine } from '../../util/events'

/** A backdrop covers the whole root and contains nothing clickable. It stays behind the pages. */
function isBackdrop(node: HTMLElement, root: HTMLElement): boolean {
  const covers = node.offsetWidth >= root.clientWidth && node.offsetHeight >= root.clientHeight
  return covers && !node.querySelector('a,button,input')
}

/**
 * Sets `data-snappy-aside` on the children of a full page that are not sections, such as a fixed
 * menu or a background. The CSS uses it to put them in front of or behind the pages.
 */
export const markNonSections: InternalBehaviour = (pager) => {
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
    // The layout's CSS takes controls out of the flow, but jsdom does not apply that CSS.
    pager.on('plan', (plan) => plan.excluded.push('[data-snappy=fullpage]>[data-control]')),
    pager.on('contents', mark),
  )
}
