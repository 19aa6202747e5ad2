import { useState } from 'react'
import { itemsPerPageOf, type CarouselLayoutOptions } from '../../src/features/gallery/options'
import { connectThumbs } from '../../src/features/thumbs/thumbs'
import type { DragOptions, SwipeOptions } from '../../src/input/options'
import type { ScrollingOptions, StartOptions } from '../../src/pager/options'
import { readSettings } from '../../src/pager/settings'
import type { InternalBehaviour } from '../../src/pager/internal'
import { LAYOUT } from '../../src/presets/behaviours'
import { firstItems } from '../../src/presets/first-items'
import { GALLERY } from '../../src/presets/gallery'
import { STRIP, thumbsPreset } from '../../src/presets/thumbs'
import { PagerContext, type PagerScope } from '../../src/react/context'
import { defineComponent } from '../../src/react/define-component'
import type { Paginator, SnappyScrollPaginatorProps } from '../../src/react/SnappyScrollPaginator'
import { useScope } from '../../src/react/usePaginator'
import type { MeasuringOptions } from '../../src/scrolling/options'
import { compose, type PresetProps } from './compose'

export interface ThumbsProps
  extends
    Omit<SnappyScrollPaginatorProps, 'page' | 'numPages'>,
    PresetProps,
    ScrollingOptions,
    CarouselLayoutOptions,
    MeasuringOptions,
    SwipeOptions,
    DragOptions {}

interface StripOptions {
  scope: PagerScope
}

/** Connects the strip to the main paginator, whenever one is mounted in the scope. */
const followScope: InternalBehaviour<StripOptions> = (strip) => {
  const { scope } = strip.options
  return connectThumbs(strip, {
    get: () => (scope.pager.running ? scope.pager : undefined),
    watch: (listener) => (scope.relay ?? scope.pager).on('change', listener),
  })
}

const Strip = /* @__PURE__ */ compose<ThumbsProps & StartOptions & StripOptions>(
  'Strip',
  thumbsPreset,
  firstItems,
  LAYOUT,
  GALLERY,
  STRIP,
  [followScope],
)

/**
 * A strip of thumbnails for the paginator in the same `PaginatorProvider`. Give it one child for
 * each page of that paginator.
 */
export const Thumbs: Paginator<ThumbsProps> = /* @__PURE__ */ defineComponent<
  ThumbsProps,
  HTMLDivElement
>('Thumbs', function Thumbs(props, ref) {
  const scope = useScope()
  // The server cannot measure where the current thumbnail is, so calculate the strip's initial page
  // from the props.
  const [initialPage] = useState(() => {
    const { page } = readSettings(scope.serverOptions ?? scope.pager.options)
    const perPage = itemsPerPageOf(props)
    const scrollsByPage = thumbsPreset.describe(props).scrollBy === 'page'
    return typeof page === 'number' && perPage !== 'auto' && scrollsByPage
      ? Math.floor(page / Math.max(1, Math.floor(perPage)))
      : 0
  })
  // Clear the context, so that the strip does not register as the provider's paginator.
  return (
    <PagerContext.Provider value={null}>
      <Strip {...props} initialPage={initialPage} scope={scope} ref={ref} />
    </PagerContext.Provider>
  )
})
