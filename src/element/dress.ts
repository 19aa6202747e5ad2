import { hash } from '../behaviours/hash'
import { applyPreset, cssOf, type Preset } from '../presets/preset'
import { drag } from '../behaviours/drag'
import { filling } from '../behaviours/filling'
import { naming } from '../behaviours/naming'
import { keyboard } from '../behaviours/keyboard'
import { autoplay } from '../behaviours/autoplay'
import { loop } from '../behaviours/loop'
import type { Behaviour, PagerOptions } from '../pager/types'
import { fullPagePreset } from '../presets/full-page'
import { carouselPreset } from '../presets/carousel'
import { all } from '../util/events'
import { adoptStyles } from '../util/styles'
import { isAttribute, write } from '../util/write'

export type MarkupOptions = PagerOptions & Record<string, unknown>

const presetOf = ({ fullpage }: MarkupOptions): Preset<MarkupOptions> =>
  (fullpage ? fullPagePreset : carouselPreset) as Preset<MarkupOptions>

/** The options with those of their preset added. */
export const withDefaults = (options: MarkupOptions): MarkupOptions =>
  applyPreset(presetOf(options), options)

/** The behaviours that attributes can switch on. */
export const behavioursFor = ({ fullpage }: MarkupOptions): Behaviour<never>[] => [
  keyboard,
  hash,
  loop,
  autoplay,
  ...(fullpage ? [filling] : [drag, naming]),
]

/** Puts a preset's CSS, attributes and variables on the root, as `compose` does in React. */
export const dressing: Behaviour<MarkupOptions> = (pager) => {
  const { el } = pager
  const own = el.getAttributeNames()
  let worn: Record<string, unknown> = {}

  const wear = (next: typeof worn): void => {
    for (const name in { ...worn, ...next }) {
      if (
        (isAttribute(name) || name[0] === '-') &&
        !own.includes(name) &&
        next[name] !== worn[name]
      ) {
        write(el, name, next[name] as string)
      }
    }
    worn = next
  }

  adoptStyles(el, cssOf(presetOf(pager.options)))
  return all(
    pager.on('measure', () => wear({ ...pager.options, ...(pager.options.style as object) })),
    () => wear({}),
  )
}
