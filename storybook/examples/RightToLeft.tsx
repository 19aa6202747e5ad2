import { type ReactElement } from 'react'
import { Carousel, Dots, NextButton, PaginatorProvider, PrevButton } from 'snappy-scroll-paginator'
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

export default function RightToLeft(): ReactElement {
  return (
    <div dir="rtl" className="stack">
      <PaginatorProvider>
        <Carousel aria-label="Prints" className="shelf" itemsPerPage={2.6} gap={20} data-edge-fade>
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
    </div>
  )
}
