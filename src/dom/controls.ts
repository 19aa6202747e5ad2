// Makes plain HTML elements work as controls: `data-goto` buttons, dots, the page counter and the
// autoplay button. It handles their clicks, and keeps their attributes in sync with the pager.
import { controlLabelOf } from '../features/controls/labels'
import { offersPage, offersStep } from '../pager/can-step'
import { pageLabelOf } from '../pager/labels'
import { indexOfPage } from '../pager/pages'
import { pagerOf } from '../pager/registry'
import type { InternalPager } from '../pager/internal'
import { selfAndAncestors, matches, treeOf } from '../util/dom'
import { combine, listen, pathOf, type Cleanup } from '../util/events'
import { warnOfAttribute } from '../util/warn'
import { createWriter } from '../util/writer'
import { PRESSABLE, searchControls } from './control-search'

const ID_ATTRIBUTES = ['', '-dots', '-current', '-autoplay', '-scrollbar'].map(
  (kind) => `data-paginator${kind}`,
)

const targetOf = (control: Element): string =>
  control.getAttribute('data-goto')?.trim().toLowerCase() ?? ''

/** 1 for a control that goes to the next page, -1 for the previous, and 0 for any other. */
const stepOf = (control: Element): number =>
  Number(targetOf(control) === 'next') - Number(targetOf(control) === 'prev')

/** The paginator id in an element's `data-paginator*` attributes, if there is one. */
const paginatorIdOn = (node: Element): string | undefined =>
  ID_ATTRIBUTES.map((name) => node.getAttribute(name)?.trim()).find(Boolean)

/**
 * Connects the controls that refer to this paginator by id, or that are inside it and give no id.
 * `sync` searches for the controls again and updates them.
 */
export function connectControls(pager: InternalPager): { sync(): void; stop: Cleanup } {
  const { el } = pager
  const tree = treeOf(el)
  const writer = createWriter()
  const createdDots = new Set<Element>()
  const search = searchControls(el, sync)

  /** A control belongs to the closest paginator id or paginator root on itself or an ancestor. */
  function isOwnControl(control: HTMLElement): boolean {
    const nearest = selfAndAncestors(control).find((node) => paginatorIdOn(node) ?? pagerOf(node))
    const name = nearest && paginatorIdOn(nearest)
    return name ? name === el.id : nearest === el
  }

  function pageOf(control: Element): number {
    const page = indexOfPage(targetOf(control), pager.numPages)
    if (Number.isNaN(page))
      warnOfAttribute(control, 'data-goto', 'prev|next|first|middle|last|number')
    return page
  }

  function renderDots(group: HTMLElement): void {
    const { numPages, options } = pager
    // Reuse the buttons, so that the pressed one keeps the focus.
    while (group.children.length > numPages) group.lastElementChild?.remove()
    for (let page = 0; page < numPages; page++) {
      if (page === group.children.length)
        createdDots.add(group.appendChild(el.ownerDocument.createElement('button')))
      const dot = group.children[page] as HTMLButtonElement
      dot.type = 'button'
      writer.set(dot, 'data-goto', `${page}`)
      writer.set(dot, 'aria-label', pageLabelOf(options, page, numPages))
    }
  }

  function renderAutoplay(control: HTMLElement): void {
    const action = pager.isPlaying ? 'stop' : 'start'
    writer.set(control, 'data-control', action)
    writer.set(control, 'aria-label', controlLabelOf(pager.options, action))
  }

  function renderGoto(control: HTMLElement): void {
    const step = stepOf(control)
    const page = step ? NaN : pageOf(control)
    const isAvailable = step
      ? offersStep(pager, step)
      : page < pager.numPages && offersPage(pager, page)
    writer.set(control, 'aria-current', page === pager.page && 'true')
    writer.set(control, 'aria-disabled', !isAvailable && 'true')
    // Do not disable the focused button, because it would lose the focus.
    writer.set(control, 'disabled', !isAvailable && !matches(control, ':focus'))
    // The HTML may have the button disabled until the script runs.
    if (isAvailable) for (const name of ['disabled', 'aria-disabled']) control.removeAttribute(name)
    if (page !== pager.page) control.removeAttribute('aria-current')
  }

  const findOwnControls = (): HTMLElement[] => search.find().filter(isOwnControl)

  function sync(): void {
    for (const node of findOwnControls()) {
      if (node.hasAttribute('data-paginator-dots')) renderDots(node)
      if (node.hasAttribute('data-paginator-current')) node.textContent = `${pager.page + 1}`
      if (node.hasAttribute('data-paginator-autoplay')) renderAutoplay(node)
    }
    // Search again, because the loop above may have created dots.
    const controls = findOwnControls()
    for (const node of controls) if (node.hasAttribute('data-goto')) renderGoto(node)
    writer.restore((node) => !node.isConnected)
    pager.emit('controls', controls)
  }

  function press(control: HTMLElement): void {
    const step = stepOf(control)
    if (!control.hasAttribute('data-goto')) pager.setPlaying?.(!pager.isPlaying)
    else if (control.hasAttribute('aria-disabled')) return
    else if (step) pager.step(step, 'control')
    else pager.request(pageOf(control), { source: 'control' })
  }

  /** Wraps a listener so that it only gets events from this paginator's buttons. */
  const onControl =
    <Kind extends Event>(listener: (event: Kind, control: HTMLElement) => void) =>
    (event: Kind): void => {
      const control = pathOf(event).find((node) => matches(node, PRESSABLE))
      if (control && isOwnControl(control)) listener(event, control)
    }

  const stop = combine(
    pager.on('change', sync),
    search.stop,
    listen(
      tree,
      'keydown',
      onControl((event) => pager.emit('key', event)),
    ),
    listen(
      tree,
      'focusin',
      onControl((event) => pager.emit('focus', event)),
    ),
    listen(
      tree,
      'click',
      onControl((event, control) => {
        event.preventDefault()
        press(control)
      }),
    ),
    () => {
      writer.restore()
      for (const dot of createdDots) dot.remove()
    },
  )
  return { sync, stop }
}
