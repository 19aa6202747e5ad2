import { springScrollTo } from '../motion/spring'
import type { AllOptions } from './options'

/** The default scrolling options of all presets. */
export const PRESET_DEFAULTS: AllOptions = {
  scrollTo: springScrollTo,
  defaultScrollTo: springScrollTo,
  scrollDuration: 250,
  interruptible: true,
  releaseAtEdges: true,
}
