// Chooses the preset and the behaviours from the options that were read from attributes.
import { naming } from '../features/a11y/slide-labels'
import { scrollbars } from '../dom/scrollbars'
import { autoplay } from '../features/autoplay/autoplay'
import { checkDelay } from '../features/autoplay/item-delay'
import { hash } from '../features/hash/hash'
import { loop } from '../features/loop/loop'
import { media } from '../features/media/media'
import { pin } from '../features/pin/pin'
import { checkOrder } from '../features/steps/list'
import { steps } from '../features/steps/steps'
import { thumbs } from '../features/thumbs/thumbs'
import { drag } from '../input/drag'
import { keyboard } from '../input/keyboard'
import { writerOf } from '../pager/root'
import type { InternalBehaviour } from '../pager/internal'
import { CAROUSEL, carouselPreset } from '../presets/carousel'
import { FULL_PAGE, fullPagePreset } from '../presets/full-page'
import { applyPreset, type Preset, type RootOptions } from '../presets/preset'
import { createRootAttributes } from '../presets/root-attributes'
import { SECTIONS, sectionsPreset } from '../presets/sections'
import { STRIP, thumbsPreset } from '../presets/thumbs'

/** The options that decide which behaviours run. Changing one restarts the paginator. */
export const RESTART_OPTIONS = ['fullpage', 'sections', 'pin', 'steps', 'media', 'thumbs']

function presetOf(options: RootOptions): Preset {
  if (options.thumbs) return thumbsPreset
  if (options.sections) return sectionsPreset
  return options.fullpage ? fullPagePreset : carouselPreset
}

/** Adds the preset's defaults to the options. */
export const withDefaults = (options: RootOptions): RootOptions =>
  applyPreset(presetOf(options), options)

/**
 * `<li>` items need a list as their parent. A custom element cannot be a `<ul>`, so it gets the
 * role.
 */
const listRole: InternalBehaviour = (pager) =>
  pager.on('layout', () => {
    if (pager.layout.items.at(0)?.localName === 'li' && pager.el.localName.includes('-'))
      writerOf(pager).suggest(pager.el, 'role', 'list')
  })

/** Validates the items' attributes, in production too: plain HTML has no development build. */
const checkMarkup: InternalBehaviour = (pager) =>
  pager.on('layout', () => {
    pager.layout.items.forEach(checkDelay)
    pager.el.querySelectorAll('[data-step-order]').forEach(checkOrder)
  })

/** The behaviours for these options. `hasOurLayout` is false if the root keeps its own CSS layout. */
export function behavioursFor(
  options: RootOptions,
  hasOurLayout: boolean,
): InternalBehaviour<never>[] {
  const rootAttributes = createRootAttributes(presetOf(options))
  if (options.thumbs)
    return [...(hasOurLayout ? [rootAttributes, ...STRIP] : [drag, loop]), thumbs, scrollbars]
  const optional = [...(options.steps ? [steps] : []), ...(options.media ? [media] : [])]
  if (options.sections) return [rootAttributes, ...SECTIONS, scrollbars, checkMarkup, ...optional]
  const layoutBehaviours = [rootAttributes, listRole, ...(options.fullpage ? FULL_PAGE : CAROUSEL)]
  return [
    ...(hasOurLayout ? layoutBehaviours : [keyboard, drag, naming]),
    hash,
    loop,
    autoplay,
    scrollbars,
    checkMarkup,
    ...(options.pin ? [pin] : []),
    ...optional,
  ]
}
