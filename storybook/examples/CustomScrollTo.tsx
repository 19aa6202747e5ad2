import { type ReactElement } from 'react'
import {
  createScrollTo,
  Dots,
  easeOutBack,
  NextButton,
  PaginatorProvider,
  PrevButton,
  SnappyScrollPaginator,
  withKeyboard,
  withScrollTo,
  withSwipe,
} from 'snappy-scroll-paginator'
import 'snappy-scroll-paginator/styles.css'

const overshoot = createScrollTo(easeOutBack)
const Pager = withKeyboard(withSwipe(withScrollTo(SnappyScrollPaginator, overshoot)))

const PLACES = ['Amber Ridge', 'Blue Hollow', 'Cinder Pass', 'Dawn Plateau', 'Elder Fjord']

export default function CustomScrollTo(): ReactElement {
  return (
    <PaginatorProvider>
      <Pager className="window" numPages={5} scrollDuration={700}>
        {PLACES.map((name, i) => (
          <div key={name} className="slide">
            <img className="scene" src={`pictures/${i + 3}.svg`} alt="" />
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
