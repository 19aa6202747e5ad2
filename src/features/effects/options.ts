import type { Effect } from '../../effects/types'

export interface EffectsOptions {
  /** Styles each item in view by its signed distance from the alignment point, in items. */
  effect?: Effect
  /** Reports how far along the whole track the root is, from 0 to 1. */
  onProgress?: (progress: number) => void
}
