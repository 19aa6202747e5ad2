// Detects when autoplay should pause because the visitor is busy: they are playing video or audio
// on the current page or using an iframe there, or a dialog or full-screen element is on top.
import { isCentreCovered } from '../../input/covering'
import { DIALOG, dialogAround } from '../../input/exempt-elements'
import { createLayerSearch } from '../../input/layer-search'
import { indexAround } from '../../pager/pages'
import type { InternalPager } from '../../pager/internal'
import { itemsAt } from '../../scrolling/scroll-anchor'
import { containsDeep, isElement, matches, treeOf, windowOf } from '../../util/dom'
import {
  after,
  combine,
  createCleanupSlot,
  listen,
  PASSIVE_CAPTURE,
  type Cleanup,
} from '../../util/events'
import { isBehindFullScreen } from '../../util/full-screen'

/** Media that starts within this many ms of a press in its item counts as started by the visitor. */
const PRESS_MS = 1000
/** Not every dialog fires an event when it closes, so poll at this interval while one is open. */
const POLL_MS = 200

export interface VisitorActivity {
  isBusy(): boolean
  /** Searches the document for an open dialog. `isBusy` only uses the result of the last search. */
  lookForDialog(): void
  /** Keeps media that starts next from being attributed to the last press. */
  forgetPress(): void
  stop: Cleanup
}

const isPlayer = (node: Element): node is HTMLMediaElement => matches(node, 'video,audio')

/** `onChange` is called whenever the result of `isBusy` may have changed. */
export function watchVisitorActivity(pager: InternalPager, onChange: () => void): VisitorActivity {
  const { el } = pager
  const { ownerDocument } = el
  const startedByPress = new WeakSet<HTMLMediaElement>()
  const dialogs = createLayerSearch(el, DIALOG)
  const polling = createCleanupSlot()
  let press: { index: number; time: number } | undefined
  let hasDialog = false
  // The dialog that took the focus from the gallery.
  let opened: Element | undefined

  function onPress({ target }: Event): void {
    if (isElement(target)) press = { index: indexAround(pager, target), time: Date.now() }
  }

  function onPlayer({ type, target }: Event): void {
    const player = target as HTMLMediaElement
    const wasPressed =
      press?.index === indexAround(pager, player) && Date.now() - press.time < PRESS_MS
    if (type === 'play' && wasPressed) startedByPress.add(player)
    onChange()
  }

  /**
   * Whether the visitor is watching or listening to a player. A press on the native media controls
   * may fire no event, so any playing media that does not look decorative counts too.
   */
  function isWatched(player: HTMLMediaElement): boolean {
    const isDecoration =
      matches(player, '[autoplay],[data-autoplay]') || (player.muted && !player.controls)
    return !player.paused && !player.ended && (startedByPress.has(player) || !isDecoration)
  }

  function isBlocking(dialog: Element): boolean {
    if (containsDeep(dialog, el) || !dialog.getClientRects().length) return false
    return dialog === opened || matches(dialog, ':modal') || isCentreCovered(el)
  }

  function lookForDialog(): void {
    const had = hasDialog
    hasDialog = [...dialogs.find(), ...(opened ? [opened] : [])].some(isBlocking)
    if (hasDialog) polling.put(after(POLL_MS, lookForDialog))
    if (hasDialog !== had) onChange()
  }

  function onFocus({ target, relatedTarget }: FocusEvent): void {
    if (!pager.isPlaying || !isElement(target)) return
    const dialog = dialogAround(target)
    if (dialog && isElement(relatedTarget) && containsDeep(el, relatedTarget)) opened = dialog
    if (dialog) lookForDialog()
  }

  function isBusy(): boolean {
    const { activeElement } = treeOf(el)
    // The only sign that a player in an iframe is in use is that the iframe has focus.
    const isInUse = (item: HTMLElement): boolean =>
      (activeElement?.localName === 'iframe' && containsDeep(item, activeElement)) ||
      [item, ...item.querySelectorAll('video,audio')].filter(isPlayer).some(isWatched)
    return hasDialog || isBehindFullScreen(el) || itemsAt(pager).some(isInUse)
  }

  const onWindowFocusChange = (): void => {
    if (pager.isPlaying) onChange()
  }

  return {
    isBusy,
    lookForDialog,
    forgetPress: () => (press = undefined),
    stop: combine(
      listen(el, ['pointerup', 'keydown'], onPress, PASSIVE_CAPTURE),
      listen(el, ['play', 'pause', 'ended', 'emptied'], onPlayer, PASSIVE_CAPTURE),
      listen(ownerDocument, 'focusin', onFocus),
      listen(ownerDocument, 'fullscreenchange', onChange),
      listen(windowOf(el), ['blur', 'focus'], onWindowFocusChange),
      polling.clear,
      dialogs.stop,
    ),
  }
}
