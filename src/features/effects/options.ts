import type { Effect } from '../../effects/types'

export interface EffectsOptions {
  /** Styles each visible item according to its signed distance from its snap position, in items. Default: none. */
  effect?: Effect
  /** Called with the overall scroll progress, from 0 to 1. */
  onProgress?: (progress: number) => void
}
