import { createRef, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import {
  animatedScrollTo,
  Axis,
  Carousel,
  FullPage,
  NextButton,
  PaginatorProvider,
  SnappyScrollPaginator,
  withEffects,
  withPaginationState,
  withScrollTo,
  withVirtualPages,
  type PaginatorApi,
} from 'snappy-scroll-paginator'
import { coverFlow } from 'snappy-scroll-paginator/effects'

import type {} from 'snappy-scroll-paginator/element'

export const element = (
  <snappy-paginator
    items-per-page="3"
    drag={false}
    loop
    className="a"
    onpaginate={({ detail }) => detail.page}
  />
)
export const listen = (): void =>
  document.addEventListener('paginate', ({ detail }) => detail.numPages)
export const bare = (
  <Carousel loop autoplay title="a" onMouseEnter={({ clientX }) => clientX} as="ul" />
)

const Pager = withPaginationState(withScrollTo(SnappyScrollPaginator))
const Gallery = withEffects(Carousel)
const Feed = withVirtualPages(FullPage)

export const mistakes = [
  // @ts-expect-error Only withScrollTo adds this prop.
  <SnappyScrollPaginator pageSize={500} />,
  // @ts-expect-error Only withEffects adds this prop.
  <Carousel effect={coverFlow} />,
  // @ts-expect-error The page is a number.
  <Pager onPaginate={(page: string) => page} />,
  // @ts-expect-error There is no such alignment.
  <snappy-paginator align="middle" />,
  // @ts-expect-error A feed needs renderPage.
  <Feed numPages={5} />,
]

const pages = [0, 1, 2].map((i) => <div key={i} style={{ height: 200 }} />)

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <Pager
      id="pager"
      ref={createRef<HTMLDivElement>()}
      apiRef={createRef<PaginatorApi>()}
      axis={Axis.Y}
      numPages={3}
      pageSize={200}
      scrollTo={animatedScrollTo}
      style={{ height: 200, overflow: 'hidden' }}
    >
      {pages}
    </Pager>
    <PaginatorProvider>
      <Gallery id="gallery" effect={coverFlow} style={{ width: 500 }}>
        {pages}
      </Gallery>
      <NextButton asChild>
        <button ref={createRef()}>Next</button>
      </NextButton>
    </PaginatorProvider>
  </StrictMode>,
)
