// Makes an element the scrollbar of a pager. React's `Scrollbar` and the plain HTML control share it.
import { readKey } from '../../input/keys'
import { asText, pageLabelOf } from '../../pager/labels'
import { onFrames, viewportOf } from '../../pager/root'
import type { InternalPager } from '../../pager/internal'
import { idOf } from '../../util/dom'
import { combine, listen, type Cleanup } from '../../util/events'
import { adoptStyles } from '../../util/styles'
import { createWriter } from '../../util/writer'
import { placeOf, visibleShareOf } from './extent'
import { readTrackPointer } from './track-pointer'
import css from './scrollbar.css?inline'

/** The root's `id`, which `aria-controls` needs. A root without one is given one, and keeps it. */
function ensureId(el: HTMLElement): string {
  if (!idOf(el)) el.setAttribute('id', `snappy-${Math.random().toString(36).slice(2)}`)
  return idOf(el) ?? ''
}

export function connectScrollbar(
  pager: InternalPager,
  track: HTMLElement,
  thumb: HTMLElement,
): Cleanup {
  const writer = createWriter()
  let draggedPlace: number | undefined

  function draw(position: number): void {
    const place = draggedPlace ?? placeOf(pager, position)
    writer.set(track, '--snappy-progress', `${place}`)
    writer.set(track, '--snappy-visible-share', `${visibleShareOf(pager, position)}`)
  }

  function describe(): void {
    const { axis, page, numPages, options, settings, layout } = pager
    const isUsable = numPages > 1 && settings.isEnabled
    writer.set(track, 'data-control', 'scrollbar')
    writer.set(track, 'data-axis', axis)
    writer.set(track, 'data-snappy-mirrored', layout.directionSign < 0)
    writer.set(track, 'role', 'scrollbar')
    writer.suggest(track, 'tabindex', isUsable ? '0' : '-1')
    writer.suggest(track, 'aria-label', asText(options.labels?.scrollbar) ?? 'Scroll position')
    writer.set(track, 'aria-controls', ensureId(pager.el))
    writer.set(track, 'aria-orientation', axis === 'X' ? 'horizontal' : 'vertical')
    writer.set(track, 'aria-disabled', !isUsable && 'true')
    writer.set(track, 'aria-valuemin', '1')
    writer.set(track, 'aria-valuemax', `${Math.max(1, numPages)}`)
    writer.set(track, 'aria-valuenow', `${page + 1}`)
    writer.set(track, 'aria-valuetext', pageLabelOf(options, page, numPages))
  }

  function onDrag(place: number | undefined): void {
    draggedPlace = place
    writer.set(track, 'data-dragging', place !== undefined)
    viewportOf(pager).redraw()
  }

  function onKeyDown(event: KeyboardEvent): void {
    const key = readKey(event)
    if (!key || (key.isArrow && key.axis !== pager.axis) || !pager.settings.isEnabled) return
    event.preventDefault()
    const direction = key.screenDirection * (key.isArrow ? pager.layout.directionSign : 1)
    if (!pager.mayTurn()) return
    if (key.goesToEnd) pager.request(direction * Infinity, { source: 'control' })
    else pager.step(direction, 'control')
  }

  adoptStyles(track, css)
  writer.set(thumb, 'data-thumb', true)
  describe()
  draw(viewportOf(pager).lastPosition())
  return combine(
    readTrackPointer(pager, track, thumb, onDrag),
    onFrames(pager, draw),
    pager.on('update', describe),
    listen(track, 'keydown', onKeyDown),
    listen(track, 'focusin', (event) => pager.emit('focus', event)),
    () => writer.restore(),
  )
}
