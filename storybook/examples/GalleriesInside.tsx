import { type ReactElement } from 'react'
import {
  Carousel,
  Dots,
  FullPage,
  NextButton,
  PaginatorProvider,
  PrevButton,
} from 'snappy-scroll-paginator'
import 'snappy-scroll-paginator/styles.css'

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

function Shelf({ id, title }: { id: string; title: string }): ReactElement {
  return (
    <section id={id} className="section">
      <h2>{title}</h2>
      <PaginatorProvider>
        <Carousel aria-label={title} className="shelf" itemsPerPage={3} gap={20} loop>
          {PLACES.map((name, i) => (
            <a key={name} className="card" href={`pictures/${i}.svg`}>
              <img className="scene" src={`pictures/${i}.svg`} alt="" />
              <strong>{name}</strong>
              <span>Print, €{40 + i * 5}</span>
            </a>
          ))}
        </Carousel>
        <div className="bar">
          <PrevButton />
          <Dots />
          <NextButton />
        </div>
      </PaginatorProvider>
    </section>
  )
}

export default function GalleriesInside(): ReactElement {
  return (
    <FullPage role="main">
      <section className="section">
        <h1>Up and down for sections, sideways for galleries</h1>
        <Carousel aria-label="Highlights" className="shelf" itemsPerPage={3.4} gap={20}>
          {PLACES.map((name, i) => (
            <a key={name} className="card" href={`pictures/${i}.svg`}>
              <img className="scene" src={`pictures/${i}.svg`} alt="" />
              <strong>{name}</strong>
              <span>Print, €{40 + i * 5}</span>
            </a>
          ))}
        </Carousel>
      </section>
      <Shelf id="summer" title="Summer" />
      <Shelf id="winter" title="Winter" />
      <Dots />
    </FullPage>
  )
}
