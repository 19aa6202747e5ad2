import { announcer } from '../../src/features/a11y/announcer'
import { firstSection } from '../../src/presets/first-section'
import { SECTIONS, sectionsPreset } from '../../src/presets/sections'
import type { Paginator } from '../../src/react/SnappyScrollPaginator'
import { compose } from './compose'
import type { FullPageProps } from './FullPage'

/** The props of `FullPage`, without those that need a scroll container of its own. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Editors show an interface by its name.
export interface SnapSectionsProps extends Omit<
  FullPageProps,
  'axis' | 'loop' | 'snap' | 'releaseAtEdges' | 'wheelAxis'
> {}

/**
 * Moves one section for each gesture, while the window stays the scroller. Each child element is a
 * page, and keeps its own size.
 */
export const SnapSections: Paginator<SnapSectionsProps> = /* @__PURE__ */ compose(
  'SnapSections',
  sectionsPreset,
  firstSection,
  [announcer],
  SECTIONS,
)
