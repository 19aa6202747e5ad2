import { naming } from '../features/a11y/naming'
import { autoplay, checkDelay } from '../features/autoplay/autoplay'
import { loop } from '../features/loop/loop'
import { media } from '../features/media/media'
import { drag } from '../input/drag'
import { hash } from '../features/hash/hash'
import { keyboard } from '../input/keyboard'
import { pin } from '../features/pin/pin'
import { steps } from '../features/steps/steps'
import type { Behaviour } from '../pager/types'
import { CAROUSEL, FULL_PAGE } from '../presets/behaviours'
import { carouselPreset } from '../presets/carousel'
import { createDressing } from '../presets/root-attributes'
import { fullPagePreset } from '../presets/full-page'
import { applyPreset, type Dress, type Preset } from '../presets/preset'

/** The options that decide which behaviours run. A change of one starts the paginator anew. */
export const STRUCTURAL = ['fullpage', 'pin', 'steps', 'media']

const presetOf = ({ fullpage }: Dress): Preset => (fullpage ? fullPagePreset : carouselPreset)

/** The options with those of their preset added. */
export const withDefaults = (options: Dress): Dress => applyPreset(presetOf(options), options)

/** The items of a list need a list around them, and markup cannot choose the element's tag. */
const listing: Behaviour = (pager) =>
  pager.on('layout', () => {
    if (pager.layout.items.at(0)?.localName === 'li' && pager.el.localName.includes('-'))
      pager.writer.suggest(pager.el, 'role', 'list')
  })

/** Markup has no development build, so it is checked here. */
const checking: Behaviour = (pager) =>
  pager.on('layout', () => pager.layout.items.forEach(checkDelay))

/** The behaviours that attributes switch on, for a root with one of our layouts or with its own. */
export function behavioursFor(options: Dress, hasOurLayout: boolean): Behaviour<never>[] {
  const ofLayout = [
    createDressing(presetOf(options)),
    listing,
    ...(options.fullpage ? FULL_PAGE : CAROUSEL),
  ]
  return [
    ...(hasOurLayout ? ofLayout : [keyboard, drag, naming]),
    hash,
    loop,
    autoplay,
    checking,
    ...(options.pin ? [pin] : []),
    ...(options.steps ? [steps] : []),
    ...(options.media ? [media] : []),
  ]
}
