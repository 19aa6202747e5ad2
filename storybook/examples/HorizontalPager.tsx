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
  withSwipe,
} from 'snappy-scroll-paginator'
import 'snappy-scroll-paginator/styles.css'

// The base component handles only the wheel. withSwipe adds touch, and withKeyboard adds keys.
const Pager = withKeyboard(
  withSwipe(withPaginationState(withScrollTo(SnappyScrollPaginator, animatedScrollTo))),
)

const PLACES = ['Amber Ridge', 'Blue Hollow', 'Cinder Pass', 'Dawn Plateau', 'Elder Fjord']

export default function HorizontalPager(): ReactElement {
  return (
    <PaginatorProvider>
      <Pager className="window row" axis={Axis.X} wheelAxis="both" numPages={5} interruptible>
        {PLACES.map((name, i) => (
          <div key={name} className="slide">
            <img className="scene" src={`pictures/${i + 2}.svg`} alt="" />
            <h2>{name}</h2>
          </div>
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
