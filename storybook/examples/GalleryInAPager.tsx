import { useState, type ReactElement } from 'react'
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
  const [row, setRow] = useState(0)

  // Keys go to the focused row, so the focus has to follow the row that is shown.
  function showRow(next: number, root: HTMLElement): void {
    setRow(next)
    if (root.matches(':focus-within'))
      (root.children[next] as HTMLElement).focus({ preventScroll: true })
  }

  return (
    <PaginatorProvider>
      <Pager className="window" numPages={3} onPaginate={showRow} tabIndex={-1} interruptible>
        {[0, 3, 6].map((first, index) => (
          <Pager
            key={first}
            className="window row"
            axis={Axis.X}
            numPages={3}
            tabIndex={index === row ? 0 : -1}
            interruptible
          >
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
