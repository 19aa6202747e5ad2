// The setup that `createPaginator` and the custom element share.
import { announcer } from '../features/a11y/announcer'
import type { ThumbsOptions } from '../features/thumbs/options'
import { wheel } from '../input/wheel'
import { createPager } from '../pager/pager'
import { writerOf } from '../pager/root'
import type { InternalBehaviour, InternalPager } from '../pager/internal'
import { LAYOUT } from '../presets/behaviours'
import { GALLERY } from '../presets/gallery'
import type { AllOptions } from '../presets/options'
import { windowOf } from '../util/dom'
import { combine } from '../util/events'
import { connectControls } from './controls'
import { dispatching } from './dispatching'

/**
 * Connects the controls, and watches two attributes of the root. Controls refer to the root by its
 * `id`, so they are searched for again when that changes. Vue and Svelte replace the whole `style`
 * attribute when it is bound to a string, so our inline styles are then written again.
 */
const controlsAndRootObserver: InternalBehaviour = (pager) => {
  const { el } = pager
  const controls = connectControls(pager)
  const writer = writerOf(pager)
  const observer = new (windowOf(el).MutationObserver)((records) => {
    const changed = records.map((record) => record.attributeName)
    const wereStylesLost = changed.includes('style') && writer.reapply(el)
    // Discard the records of our own style writes.
    observer.takeRecords()
    if (changed.includes('id')) controls.sync()
    if (wereStylesLost) pager.remeasure()
  })
  observer.observe(el, { attributeFilter: ['id', 'style'] })
  return combine(controls.stop, () => observer.disconnect())
}

/**
 * The behaviours of every paginator without React. A thumbnail strip makes no screen reader
 * announcements, because its gallery already does. Sections that the window scrolls bring their own layout behaviours.
 */
export const standardBehaviours = (
  options: ThumbsOptions & { sections?: unknown },
): InternalBehaviour<never>[] => [
  dispatching,
  wheel,
  ...(options.thumbs ? [] : [announcer]),
  ...(options.sections ? [] : [...LAYOUT, ...GALLERY]),
  controlsAndRootObserver,
]

/** Creates a pager that keeps its own page state, and so accepts each request immediately. */
export function createUncontrolledPager(options: AllOptions): InternalPager {
  const pager = createPager(options, () => pager.update({ ...pager.options, page: pager.target }))
  // Update first, so that the index refers to the current items even if the MutationObserver has
  // not reported their change yet.
  const { goTo } = pager
  pager.goTo = (page, how) => {
    pager.update()
    goTo(page, how)
  }
  // Store the clamped page. Otherwise, after the list has shrunk, adding an item would return to
  // the old page.
  pager.on('update', () => {
    if (pager.numPages) pager.options = { ...pager.options, page: pager.page }
  })
  return pager
}

/**
 * Sets an uncontrolled pager's options and measures again. It keeps its page unless `page` is
 * given.
 */
export function configure(
  pager: InternalPager,
  options: AllOptions,
  page = pager.options.page,
): void {
  pager.emit('stale')
  pager.update({ ...options, page })
}
