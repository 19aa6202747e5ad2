import { useState, type ReactElement } from 'react'
import {
  animatedScrollTo,
  Axis,
  createScrollTo,
  SnappyScrollPaginator,
  withKeyboard,
  withPaginationState,
  withScrollTo,
} from 'snappy-scroll-paginator'
import { Bar, Stage } from '../parts/frames'
import { placeOf, slides } from '../parts/pictures'

export default { title: 'Basics' }

const Pager = withKeyboard(
  withPaginationState(withScrollTo(SnappyScrollPaginator, animatedScrollTo)),
)

export const VerticalPager = (): ReactElement => (
  <Stage title="Vertical pager" hint="Flick as hard as you like. One gesture turns one page.">
    <Pager className="window" numPages={5} interruptible>
      {slides(5)}
    </Pager>
    <Bar />
  </Stage>
)

export const HorizontalPager = (): ReactElement => (
  <Stage
    title="Horizontal pager"
    hint="Swipe sideways. With wheelAxis set to both, a plain mouse wheel works too."
  >
    <Pager className="window row" axis={Axis.X} wheelAxis="both" numPages={5} interruptible>
      {slides(5, '', 2)}
    </Pager>
    <Bar />
  </Stage>
)

export const GalleryInAPager = (): ReactElement => (
  <Stage title="A gallery in a pager" hint="Up and down changes the row. Sideways moves along it.">
    <Pager className="window" numPages={3} interruptible>
      {[4, 7, 10].map((from) => (
        <Pager key={from} className="window row" axis={Axis.X} numPages={3} interruptible>
          {slides(3, '', from)}
        </Pager>
      ))}
    </Pager>
    <Bar />
  </Stage>
)

export function Controlled(): ReactElement {
  const [page, setPage] = useState(1)
  const [isFrozen, setIsFrozen] = useState(false)
  return (
    <Stage
      title="Controlled"
      hint="The parent owns the page. While it keeps the value, each move is refused."
    >
      <Pager
        className="window"
        numPages={5}
        page={page}
        onPaginate={(next) => isFrozen || setPage(next)}
      >
        {slides(5, '', 5)}
      </Pager>
      <div className="bar">
        <button className="cta" onClick={() => setPage((page + 2) % 5)}>
          Set {placeOf(5 + ((page + 2) % 5))}
        </button>
        <label>
          <input type="checkbox" checked={isFrozen} onChange={() => setIsFrozen(!isFrozen)} />{' '}
          Refuse gestures
        </label>
      </div>
    </Stage>
  )
}

const overshoot = createScrollTo((t) => 1 + 2.7 * (t - 1) ** 3 + 1.7 * (t - 1) ** 2)

export const CustomScrollTo = (): ReactElement => (
  <Stage title="Your own animation" hint="This scrollTo overshoots and comes back.">
    <Pager className="window" numPages={5} scrollTo={overshoot} scrollDuration={700}>
      {slides(5, '', 3)}
    </Pager>
    <Bar />
  </Stage>
)
