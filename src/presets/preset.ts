import type { ThumbsOptions } from '../features/thumbs/options'
import { toAxis } from '../util/axis'
import { defined } from '../util/objects'
import { PRESET_DEFAULTS } from './defaults'
import type { AllOptions } from './options'

/** The options, together with the root's attributes and CSS variables. */
export type RootOptions = AllOptions &
  ThumbsOptions & { style?: object; as?: string } & Record<string, unknown>

/** A ready-made layout, shared by the React components and the custom element. */
export interface Preset {
  name: string
  /** The preset's CSS. */
  sheets: string[]
  /** Returns the preset's default options, and the root's attributes and CSS variables. */
  describe(options: AllOptions): RootOptions
}

/** Merges the user's options over a preset's defaults. Undefined options are ignored. */
export function applyPreset(preset: Preset, options: RootOptions): RootOptions {
  const described = preset.describe(options)
  // Only a `div` gets a role. Other tags keep their implicit role, which list items depend on.
  const role = (options.as ?? 'div') === 'div' ? 'region' : undefined
  // With a role such as `none`, as around tab panels, the root is no longer a named carousel.
  const hasOtherRole = typeof options.role === 'string' && !/^(region|group)$/.test(options.role)
  const merged = {
    ...PRESET_DEFAULTS,
    role,
    'data-snappy': preset.name,
    ...described,
    ...(hasOtherRole && { 'aria-label': undefined, 'aria-roledescription': undefined }),
    ...defined(options),
  }
  return {
    ...merged,
    'data-axis': toAxis(merged.axis),
    style: { ...described.style, ...options.style },
  }
}

export const cssOf = (preset: Preset): string => preset.sheets.join('')
