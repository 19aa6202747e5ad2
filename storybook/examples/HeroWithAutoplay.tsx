import { type ReactElement } from 'react'
import {
  AutoplayButton,
  Carousel,
  Dots,
  NextButton,
  PaginatorProvider,
  PrevButton,
  withEffects,
} from 'snappy-scroll-paginator'
import { fade } from 'snappy-scroll-paginator/effects'
import 'snappy-scroll-paginator/styles.css'

const Gallery = withEffects(Carousel)

const PLACES = ['Amber Ridge', 'Blue Hollow', 'Cinder Pass', 'Dawn Plateau', 'Elder Fjord']

export default function HeroWithAutoplay(): ReactElement {
  return (
    <PaginatorProvider>
      <div className="bar">
        <AutoplayButton />
        <PrevButton />
        <Dots />
        <NextButton />
      </div>
      <Gallery
        aria-label="Destinations"
        className="rounded"
        effect={fade}
        autoplay={3500}
        scrollDuration={900}
        loop
      >
        {PLACES.map((name, i) => (
          <div key={name} className="slide tall" data-delay={i === 0 ? 6000 : undefined}>
            <img className="scene" src={`pictures/${i + 4}.svg`} alt="" />
            <h2>{name}</h2>
            <i className="progress" />
          </div>
        ))}
      </Gallery>
    </PaginatorProvider>
  )
}
