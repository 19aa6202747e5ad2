// Makes plain HTML elements work as controls: `data-goto` buttons, dots, the page counter and the
// autoplay button. It handles their clicks, and keeps their attributes in sync with the pager.
import { controlLabelOf } from '../features/controls/labels'
import { offersPage, offersStep } from '../pager/can-step'
import { pageLabelOf } from '../pager/labels'
import { indexOfPage } from '../pager/pages'
import type { InternalPager } from '../pager/internal'
import { idOf, matches, treeOf, windowOf } from '../util/dom'
import { combine, createCleanupSlot, type Cleanup } from '../util/events'
import { warnOfAttribute } from '../util/warn'
import { createWriter } from '../util/writer'
import { listenToControls } from './control-events'
import { ownerOf, ownersFor } from './control-owner'
import { indexOfControls, reassignControlsIn } from './control-search'

const targetOf = (control: Element): string =>
  control.getAttribute('data-goto')?.trim().toLowerCase() ?? ''

/** 1 for a control that goes to the next page, -1 for the previous, and 0 for any other. */
const stepOf = (control: Element): number =>
  Number(targetOf(control) === 'next') - Number(targetOf(control) === 'prev')

/**
 * Connects the controls that refer to this paginator by id, or that are inside it and give no id.
 * `sync` searches for the controls again and updates them.
 */
export function connectControls(pager: InternalPager): { sync(): void; stop: Cleanup } {
  const { el } = pager
  const tree = treeOf(el)
  const view = windowOf(el)
  const writer = createWriter()
  const createdDots = new Set<Element>()
  const subscription = createCleanupSlot()
  let subscribed: { id?: string; scope?: ParentNode } = {}

  const isOwnControl = (control: HTMLElement): boolean =>
    ownersFor(el).includes(ownerOf(control) ?? '')

  /** Follows the root's `id`, which `start.ts` observes. Returns where its controls can be. */
  function subscribe(): ParentNode {
    const id = idOf(el)
    // A control outside the root refers to it by `id`. Without an id, only the root is searched.
    const scope = id ? treeOf(el) : el
    if (id !== subscribed.id || scope !== subscribed.scope) {
      subscribed = { id, scope }
      subscription.clear()
      subscription.put(
        combine(
          indexOfControls(view, scope).watch(ownersFor(el), sync),
          listenToControls(tree, ownersFor(el), onControlEvent),
        ),
      )
    }
    return scope
  }

  // The index is not told when a React paginator starts inside this one, so check each owner.
  const findOwnControls = (): HTMLElement[] =>
    indexOfControls(view, subscribe()).find(ownersFor(el)).filter(isOwnControl)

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

  function onControlEvent(event: Event, control: HTMLElement): void {
    if (!isOwnControl(control)) return
    if (event.type === 'keydown') pager.emit('key', event as KeyboardEvent)
    else if (event.type === 'focusin') pager.emit('focus', event as FocusEvent)
    else {
      event.preventDefault()
      press(control)
    }
  }

  reassignControlsIn(el)
  subscribe()
  const stop = combine(pager.on('change', sync), subscription.clear, () => {
    writer.restore()
    for (const dot of createdDots) dot.remove()
    // The root counts as a paginator until all its behaviours have stopped.
    queueMicrotask(() => reassignControlsIn(el))
  })
  return { sync, stop }
}
