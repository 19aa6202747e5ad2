import { type ReactElement } from 'react'
import {
  animatedScrollTo,
  Axis,
  Dots,
  NextButton,
  PaginatorProvider,
  PrevButton,
  SnappyScrollPaginator,
  withKeyboard,
  withPaginationState,
  withScrollTo,
} from 'snappy-scroll-paginator'
import 'snappy-scroll-paginator/styles.css'

const Pager = withKeyboard(
  withPaginationState(withScrollTo(SnappyScrollPaginator, animatedScrollTo)),
)

const PLACES = [
  'Amber Ridge',
  'Blue Hollow',
  'Cinder Pass',
  'Dawn Plateau',
  'Elder Fjord',
  'Fern Valley',
  'Glass Lake',
  'Heather Moor',
  'Iron Peak',
]

export default function GalleryInAPager(): ReactElement {
  return (
    <PaginatorProvider>
      <Pager className="window" numPages={3} interruptible>
        {[0, 3, 6].map((first) => (
          <Pager key={first} className="window row" axis={Axis.X} numPages={3} interruptible>
            {[first, first + 1, first + 2].map((i) => (
              <div key={i} className="slide">
                <img className="scene" src={`pictures/${i}.svg`} alt="" />
                <h2>{PLACES[i]}</h2>
              </div>
            ))}
          </Pager>
        ))}
      </Pager>
      <div className="bar">
        <PrevButton />
        <Dots />
        <NextButton />
      </div>
    </PaginatorProvider>
  )
}
