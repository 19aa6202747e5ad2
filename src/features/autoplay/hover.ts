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

/** Tells as the pointer comes onto a root or onto a control that lies over it, and as it leaves. */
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
    // With somewhere to go, the next event tells.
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
