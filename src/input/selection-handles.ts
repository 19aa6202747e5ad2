// iOS reports the drag of a text selection handle as an ordinary touch. Cancelling that touch
// would block the selection, so it has to be recognised by where it starts.
import { directionSignOf } from '../layout/scroller'
import { treeOf } from '../util/dom'
import type { Point } from './pointer-gesture'

/** A touch this close to an end of the selection is on its handle. */
const HANDLE_PX = 40

type Area = Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>

const edge = (box: DOMRect, side: 'left' | 'right'): Area => ({
  left: box[side],
  right: box[side],
  top: box.top,
  bottom: box.bottom,
})

function handleAreas(root: HTMLElement): Area[] {
  // A text field does not expose the coordinates of its selection, so the whole field counts.
  const field = treeOf(root).activeElement as HTMLInputElement | null
  if (field && field.selectionStart !== field.selectionEnd) return [field.getBoundingClientRect()]

  const selection = root.ownerDocument.getSelection()
  if (selection?.type !== 'Range') return []
  const lines = [...selection.getRangeAt(0).getClientRects()]
  if (!lines.length) return []
  const isRightToLeft = directionSignOf(selection.anchorNode?.parentElement ?? root, 'X') < 0
  return [
    edge(lines[0], isRightToLeft ? 'right' : 'left'),
    edge(lines[lines.length - 1], isRightToLeft ? 'left' : 'right'),
  ]
}

export const isOnSelectionHandle = (root: HTMLElement, { X, Y }: Point): boolean =>
  handleAreas(root).some(
    ({ left, right, top, bottom }) =>
      Math.max(left - X, X - right, top - Y, Y - bottom) < HANDLE_PX,
  )
