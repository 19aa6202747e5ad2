import { NO_OVERHANG, snapPositionOf } from '../../layout/geometry'
import type { Layout } from '../../layout/layout'
import type { Measurement } from '../../layout/measure'
import { clamp } from '../../util/math'
import { findKey } from './find-key'
import type { VirtualOptions } from './options'

/**
 * The layout of a virtual list. Only a few pages, starting at `firstIndex`, are in the DOM. All
 * pages have the same size, so the position of any other page is calculated from its index.
 */
export function virtualLayout(
  measured: Measurement,
  firstIndex: number,
  count: number,
  currentGetKey: () => VirtualOptions['getKey'],
): Layout {
  const { boxes, view, range } = measured
  const stops = boxes.map((box) => snapPositionOf(measured, box))
  const [firstStop = 0] = stops
  const stride =
    stops.length > 1 ? (stops[stops.length - 1] - firstStop) / (stops.length - 1) : view
  return {
    ...measured,
    kind: 'measured',
    count,
    firstIndex,
    numItems: count,
    spans: boxes,
    pages: boxes.map((_, i) => firstIndex + i),
    offsetOf(page) {
      const i = page - firstIndex
      return i in stops ? clamp(stops[i], 0, range) : firstStop + i * stride
    },
    pageAt: (position) =>
      clamp(Math.round(firstIndex + (position - firstStop) / stride), 0, count - 1),
    overhangOf: (page) => measured.overhangs[measured.pages[page - firstIndex]] ?? NO_OVERHANG,
    isMounted: (page) => page - firstIndex in stops,
    indexFrom: (old, index) => measured.items.indexOf(old.items[index]),
    itemOf: (page) => (count ? currentGetKey()?.(page) : undefined),
    pageOfItem(key, old, oldPage) {
      const getKey = key === undefined ? undefined : currentGetKey()
      return getKey && findKey(getKey, key, oldPage, count - old.count, count)
    },
  }
}
