import { type ReactElement } from 'react'
import {
  Carousel,
  Dots,
  NextButton,
  PaginatorProvider,
  PrevButton,
  withEffects,
} from 'snappy-scroll-paginator'
import { coverFlow } from 'snappy-scroll-paginator/effects'
import 'snappy-scroll-paginator/styles.css'

const Gallery = withEffects(Carousel)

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

export default function CoverFlow(): ReactElement {
  return (
    <PaginatorProvider>
      <Gallery
        aria-label="Covers"
        className="covers"
        effect={coverFlow}
        itemsPerPage={3}
        align="center"
        scrollBy="item"
        loop
        selectOnClick
      >
        {PLACES.map((name, i) => (
          <div key={name} className="cover" aria-label={name}>
            <img className="scene" src={`pictures/${i}.svg`} alt="" />
          </div>
        ))}
      </Gallery>
      <div className="bar">
        <PrevButton />
        <Dots />
        <NextButton />
      </div>
    </PaginatorProvider>
  )
}
