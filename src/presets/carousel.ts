import type { AutoplayOptions } from '../behaviours/autoplay'
import type { VisibilityOptions } from '../behaviours/visibility'
import { shareOf } from '../layout/geometry'
import type { Preset } from './preset'

export interface CarouselLayoutOptions {
  /** How many items fill the view; a fraction shows part of the next. `auto`: each its own size. Default: 1. */
  itemsPerPage?: number | 'auto'
  /** The space between items: pixels, or any CSS length. Default: 0. */
  gap?: number | string
  /** The space on both sides of a page, in which its neighbours show. Default: 0. */
  scrollPadding?: number | string
  /** Where in the view a page comes to rest. Default: `start`. */
  align?: 'start' | 'center' | 'end'
  /** When false, the first and the last item reach the alignment point too. Default: true. */
  containScroll?: boolean
}

const toLength = (value: number | string = 0): string =>
  +value >= 0 ? `${+value}px` : (value as string) || '0px'

/**
 * A gallery. Props set the private `--_*` variables inline, and the public `--snappy-*` ones
 * default to those, so a media query can override a prop. With `auto`, `--_size` is invalid and
 * each `flex-basis` falls back to the element's own size.
 */
export const carouselPreset: Preset<CarouselLayoutOptions & AutoplayOptions & VisibilityOptions> = {
  name: 'carousel',
  css:
    // Were they inherited, each frame would restyle every item.
    '@property --snappy-prev{syntax:"*";inherits:false}@property --snappy-next{syntax:"*";inherits:false}' +
    ':where([data-snappy=carousel]){--snappy-items-per-page:var(--_items);--snappy-gap:var(--_gap);--snappy-scroll-padding:var(--_pad);' +
    '--_size:calc((100% - 2*var(--snappy-scroll-padding) + var(--snappy-gap))/var(--snappy-items-per-page) - var(--snappy-gap));' +
    // Uncontained, a sideways swipe past the ends would be the browser's Back.
    'width:100%;gap:var(--snappy-gap);scroll-padding:var(--snappy-scroll-padding);scrollbar-width:none;overscroll-behavior-x:contain}' +
    ':where([data-snappy=carousel]>*){flex-basis:var(--_size);min-height:0;scroll-snap-align:var(--_align)}' +
    ':where([data-spacers])::before,:where([data-spacers])::after{content:"";flex-shrink:0;--_share:var(--_lead);width:calc(var(--_share)*100% + var(--snappy-scroll-padding));flex-basis:calc(var(--_share)*(100% - 2*var(--snappy-scroll-padding) - var(--_size)) + var(--snappy-scroll-padding) - var(--snappy-gap))}' +
    ':where([data-spacers])::after{--_share:(1 - var(--_lead))}' +
    ':where([data-fitted]){height:var(--_height);align-items:start}',

  describe: ({
    itemsPerPage,
    gap,
    scrollPadding,
    align = 'start',
    containScroll,
    autoHeight,
    autoplay,
    loop,
    snap = !(autoplay as { speed?: number })?.speed,
  }) => ({
    axis: 'X',
    snap,
    scrollBy: snap && containScroll !== false ? 'page' : 'item',
    'aria-label': 'Gallery',
    'aria-roledescription': 'carousel',
    // A loop starts with its first item at the alignment point, and so must the server's HTML.
    'data-spacers': containScroll === false || loop === 'infinite' || undefined,
    'data-fitted': autoHeight || undefined,
    style: {
      '--_items': itemsPerPage === 'auto' || itemsPerPage! > 0 ? itemsPerPage : 1,
      '--_gap': toLength(gap),
      '--_pad': toLength(scrollPadding),
      '--_align': align,
      '--_lead': `${shareOf(align)}`,
    },
  }),
}
