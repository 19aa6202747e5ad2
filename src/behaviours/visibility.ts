import { isWhole, overlapOf, ROUNDING_PX } from '../layout/geometry'
import { onFrames } from '../pager/frames'
import type { Behaviour } from '../pager/types'
import { write } from '../util/write'
import { all } from '../util/events'
import { max, round } from '../util/math'

export interface VisibilityOptions {
  /** Makes a horizontal gallery as tall as its visible items. Default: false. */
  autoHeight?: boolean
}

/** Shows what is in view: `data-visible`, `data-can-scroll`, the pixels left, and the height. */
export const visibility: Behaviour<VisibilityOptions> = (pager) => {
  const { el } = pager
  let marked: HTMLElement[] = []

  const visibleAt = (position: number): number[] =>
    pager.layout!.boxes.flatMap((box, i) =>
      overlapOf(pager.layout!, box, position) > ROUNDING_PX ? i : [],
    )

  pager.showsWhole = (i) => isWhole(pager.layout!, pager.layout!.boxes[i], pager.aim)

  return all(
    pager.on('update', () => (pager.visibleItems = visibleAt(pager.aim))),
    onFrames(pager, (position) => {
      const { items, boxes, range } = pager.layout!
      const visible = visibleAt(position).map((i) => items[i])
      for (const item of [...marked, ...visible])
        write(item, 'data-visible', visible.includes(item))
      marked = visible

      const sides = ['prev', 'next'].filter((side, i) => {
        const pixels = i ? range - position : position
        write(el, `--snappy-${side}`, `${round(pixels)}px`)
        return pixels > ROUNDING_PX
      })
      write(el, 'data-can-scroll', sides.join(' '))
      if (pager.options.autoHeight)
        write(el, '--_height', `${max(...visibleAt(pager.aim).map((i) => boxes[i].tall!))}px`)
    }),
  )
}
