import { autoplay } from '../behaviours/autoplay'
import { drag } from '../behaviours/drag'
import { filling } from '../behaviours/filling'
import { hash } from '../behaviours/hash'
import { keyboard } from '../behaviours/keyboard'
import { loop } from '../behaviours/loop'
import { naming } from '../behaviours/naming'
import {
  createPaginator,
  type PaginatorInstance,
  type PaginatorOptions,
} from '../dom/create-paginator'
import { pagerOf } from '../pager/pager'
import type { Behaviour } from '../pager/types'
import { carouselPreset } from '../presets/carousel'
import { fullPagePreset } from '../presets/full-page'
import { applyPreset, cssOf, type Preset } from '../presets/preset'
import { pick } from '../util/pick'
import { adoptStyles } from '../util/styles'
import { isAttribute, write } from '../util/write'
import { readAttributes } from './attributes'

type Options = PaginatorOptions & Record<string, unknown>

/** Puts a preset's CSS, attributes and variables on the root, as `withPreset` does in React. */
const dressing =
  (preset: Preset<never>): Behaviour<{ style?: object }> =>
  (pager) => {
    const { el } = pager
    const own = el.getAttributeNames().filter((name) => /^(role|aria-)/.test(name))
    let written: Record<string, unknown> = {}
    adoptStyles(el, cssOf(preset))

    return pager.on('measure', () => {
      const before = written
      written = {
        ...pick(pager.options, ([name]) => isAttribute(name) && !own.includes(name)),
        ...pager.options.style,
      }
      for (const name in { ...before, ...written }) {
        if (written[name] !== before[name])
          write(el, name, written[name] === 0 ? '0' : (written[name] as string))
      }
    })
  }

/** Starts a paginator on markup, or updates it. With `hasLayout`, it is laid out as a preset. */
export const enhance = (
  el: HTMLElement,
  options: Options,
  hasLayout: unknown,
): PaginatorInstance => {
  const { fullpage } = options
  const preset = (fullpage ? fullPagePreset : carouselPreset) as Preset<Options>
  const behaviours = [keyboard, hash, loop, autoplay, ...(fullpage ? [filling] : [drag, naming])]
  return createPaginator(
    el,
    hasLayout
      ? {
          ...options,
          ...applyPreset(preset, options),
          behaviours: [dressing(preset), ...behaviours],
        }
      : { ...options, behaviours },
  )
}

/** Enhances each `[data-snappy-paginator]` in `root` that is not a paginator yet, and returns those. */
export const initAll = (root: ParentNode = document): PaginatorInstance[] =>
  [...root.querySelectorAll<HTMLElement>('[data-snappy-paginator]')]
    .filter((el) => !pagerOf(el))
    .map((el) => {
      const options = readAttributes(el, 'data-')
      return enhance(
        el,
        { ...options, items: el.dataset.items },
        options.fullpage || options.itemsPerPage,
      )
    })
