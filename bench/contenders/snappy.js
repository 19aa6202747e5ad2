import {
  Carousel,
  FullPage,
  instantScrollTo,
  nativeScrollTo,
  steadyScrollTo,
  withEffects,
  withVirtualPages,
} from 'snappy-scroll-paginator'
import { coverFlow } from 'snappy-scroll-paginator/effects'
import { h, host } from './host.js'

const MOTIONS = { instantScrollTo, nativeScrollTo, steadyScrollTo }
const Covers = withEffects(Carousel)
const Feed = withVirtualPages(FullPage)
const renderPage = (index) => h('div', null, index)

host(
  ({
    page,
    axis,
    onPage,
    pages,
    settings: { isGallery, hasCoverFlow, motion, virtualPages, loop, isShelf },
  }) => {
    const props = {
      axis,
      loop,
      initialPage: page,
      onPaginate: onPage,
      scrollTo: MOTIONS[motion],
      itemsPerPage: isShelf ? 4 : 1,
      style: { height: isShelf ? 200 : '100vh' },
    }
    if (virtualPages)
      return h(Feed, {
        ...props,
        numPages: virtualPages,
        initialPage: virtualPages / 2,
        renderPage,
      })
    if (hasCoverFlow) return h(Covers, { ...props, effect: coverFlow }, pages)
    return h(isGallery ? Carousel : FullPage, props, pages)
  },
)
