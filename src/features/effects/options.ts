import type { Effect } from '../../effects/types'
import type { ProgressOptions } from '../../pager/options'

export interface EffectsOptions extends ProgressOptions {
  /** Styles each visible item according to its signed distance from its snap position, in items. Default: none. */
  effect?: Effect
}
