import type { ThumbsOptions } from '../features/thumbs/options'
import { toAxis } from '../util/axis'
import { defined } from '../util/pick'
import { PRESET_DEFAULTS } from './defaults'
import type { AllOptions } from './options'
import base from './base.css?inline'

/** Options, and beside them the attributes and the CSS variables of the root. */
export type RootOptions = AllOptions &
  ThumbsOptions & { style?: object; as?: string } & Record<string, unknown>

/** A ready-made layout, shared by the React components and the custom element. */
export interface Preset {
  name: string
  /** Its own rules. */
  css: string
  /** Gives its defaults, and the root's attributes and variables. */
  describe(options: AllOptions): RootOptions
}

/** Joins what the user gave with a preset's description. An undefined option counts as not given. */
export function applyPreset(preset: Preset, options: RootOptions): RootOptions {
  const described = preset.describe(options)
  // Any other tag has a role of its own, and the items of a list need that.
  const role = (options.as ?? 'div') === 'div' ? 'region' : undefined
  const merged = { ...PRESET_DEFAULTS, role, ...described, ...defined(options) }
  return {
    ...merged,
    'data-snappy': preset.name,
    'data-axis': toAxis(merged.axis),
    style: { ...described.style, ...options.style },
  }
}

/** A preset's whole layout: the rules that all share, then its own. */
export const cssOf = (preset: Preset): string => base + preset.css
