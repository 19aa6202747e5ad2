import type { KeyboardOptions } from '../behaviours/keyboard'
import type { ScrollingOptions } from '../behaviours/scrolling'
import { springScrollTo } from '../motion/spring'
import type { PagerOptions } from '../pager/types'
import { defined } from '../util/pick'
import { toAxis } from '../util/axis'

type Given = PagerOptions & ScrollingOptions & KeyboardOptions

/** A ready-made layout, shared by the React components and the custom element. */
export interface Preset<Options> {
  name: string
  /** Its own rules. None has any specificity, so that any rule of the user's wins. */
  css: string
  /** Gives the default options, and the attributes and the CSS variables of the root. */
  describe(options: Given & Options): Record<string, unknown> & { style?: object }
}

/** How every ready-made paginator moves. */
export const FEEL = {
  scrollTo: springScrollTo,
  scrollDuration: 250,
  interruptible: true,
  releaseAtEdges: true,
}

/** Joins what the user gave with a preset's description. An undefined option counts as not given. */
export const applyPreset = <Options>(
  preset: Preset<Options>,
  options: Given & Options & { style?: object },
): Given & Options => {
  const described = preset.describe(options)
  const merged = {
    ...FEEL,
    role: 'region',
    ...described,
    ...defined(options),
  }
  return {
    ...merged,
    'data-snappy': preset.name,
    'data-axis': toAxis(merged.axis),
    style: { ...described.style, ...options.style },
  }
}

/** Serves the marks that `following` sets during a touch. */
export const FENCE_CSS = '[data-far]{scroll-snap-align:none!important}'

/** A preset's whole layout: the rules that all share, then its own. */
export const cssOf = (preset: Preset<never>): string =>
  ':where([data-snappy]){display:flex;position:relative;box-sizing:border-box;overflow:auto hidden;will-change:scroll-position;scroll-snap-type:x mandatory}' +
  ':where([data-snappy][data-axis=Y]){flex-direction:column;overflow:hidden auto;scroll-snap-type:y mandatory}' +
  ':where([data-snappy]>*){flex-shrink:0;box-sizing:border-box;min-width:0;scroll-snap-stop:always}' +
  FENCE_CSS +
  preset.css
