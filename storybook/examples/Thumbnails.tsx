import { type ReactElement } from 'react'
import { Carousel, PaginatorProvider, Thumbs } from 'snappy-scroll-paginator'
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

export default function Thumbnails(): ReactElement {
  return (
    <PaginatorProvider>
      <Carousel aria-label="Pictures" className="rounded" loop>
        {PLACES.map((name, i) => (
          <div key={name} className="slide tall">
            <img className="scene" src={`pictures/${i}.svg`} alt="" />
            <h2>{name}</h2>
          </div>
        ))}
      </Carousel>
      <Thumbs itemsPerPage={5} gap={12}>
        {PLACES.map((name, i) => (
          <button key={name} className="thumb" aria-label={name}>
            <img className="scene" src={`pictures/${i}.svg`} alt="" />
          </button>
        ))}
      </Thumbs>
    </PaginatorProvider>
  )
}
