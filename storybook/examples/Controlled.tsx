import { useState, type ReactElement } from 'react'
import {
  animatedScrollTo,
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

export default function Controlled(): ReactElement {
  const [page, setPage] = useState(1)
  const [isFrozen, setIsFrozen] = useState(false)
  return (
    <>
      <Pager
        className="window"
        numPages={5}
        page={page}
        onPaginate={(next) => isFrozen || setPage(next)}
      >
        {PLACES.map((name, i) => (
          <div key={name} className="slide">
            <img className="scene" src={`pictures/${i + 4}.svg`} alt="" />
            <h2>{name}</h2>
          </div>
        ))}
      </Pager>
      <div className="bar">
        <button className="cta" onClick={() => setPage((page + 2) % 5)}>
          Set {PLACES[(page + 2) % 5]}
        </button>
        <label>
          <input type="checkbox" checked={isFrozen} onChange={() => setIsFrozen(!isFrozen)} />{' '}
          Refuse gestures
        </label>
      </div>
    </>
  )
}
