import { ROUNDING_PX } from '../layout/geometry'
import type { Behaviour } from '../pager/types'

/** Where the root rests anywhere, Next brings in the first item that is not fully visible. */
export const freeStepping: Behaviour = (pager) => {
  const { beside } = pager
  pager.beside = (direction) => {
    const { layout, aim, target } = pager
    // Near an end the page is already the end's, with some way still to go.
    return pager.isFree && (direction < 0 ? aim : layout!.range - aim) > ROUNDING_PX
      ? (layout!.pages.find((page, i) => direction > 0 && page > target && !pager.showsWhole!(i)) ??
          beside(direction) ??
          target)
      : beside(direction)
  }
}
