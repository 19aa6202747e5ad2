import { containsDeep, matches } from '../../util/dom'
import { combine, listen, PASSIVE_CAPTURE, pathOf, type Cleanup } from '../../util/events'

const CONTROL = 'a,button,[role=button],[data-control],[data-paginator-dots]'

function overlap(a: Element, b: Element): boolean {
  const [one, other] = [a.getBoundingClientRect(), b.getBoundingClientRect()]
  return (
    one.left < other.right &&
    one.right > other.left &&
    one.top < other.bottom &&
    one.bottom > other.top
  )
}

/**
 * Calls `listener` when the pointer enters or leaves the root. A control that overlaps the root,
 * such as an arrow button, counts as part of it, provided that `shouldCheckControls` returns true.
 */
export function watchHover(
  el: HTMLElement,
  shouldCheckControls: () => boolean,
  listener: (isHovered: boolean) => void,
): Cleanup {
  let isOnRoot = false
  let isOnControl = false
  let wasHovered = false

  function notifyIfChanged(): void {
    if (wasHovered === (isOnRoot || isOnControl)) return
    wasHovered = !wasHovered
    listener(wasHovered)
  }

  function onPointerOverOrOut(event: PointerEvent): void {
    // The pointer is moving to another element, whose `pointerover` will update the state.
    if (event.type === 'pointerout' && event.relatedTarget) return
    const control =
      event.type === 'pointerover' &&
      shouldCheckControls() &&
      pathOf(event).find((node) => matches(node, CONTROL))
    isOnControl = !!control && !containsDeep(control, el) && overlap(control, el)
    notifyIfChanged()
  }

  return combine(
    listen(el, ['pointerenter', 'pointerleave'], ({ type }) => {
      isOnRoot = type === 'pointerenter'
      notifyIfChanged()
    }),
    listen(el.ownerDocument, ['pointerover', 'pointerout'], onPointerOverOrOut, PASSIVE_CAPTURE),
  )
}
