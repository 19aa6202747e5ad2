import { springScrollTo } from '../motion/spring'
import type { AllOptions } from './options'

/** How every ready-made paginator moves. */
export const PRESET_DEFAULTS: AllOptions = {
  scrollTo: springScrollTo,
  defaultScrollTo: springScrollTo,
  scrollDuration: 250,
  interruptible: true,
  releaseAtEdges: true,
}
