import { useEffect, useRef, useState, type ReactElement } from 'react'
import { Carousel, type PaginatorApi } from 'snappy-scroll-paginator'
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
  const [page, setPage] = useState(0)
  const strip = useRef<PaginatorApi>(null)
  useEffect(() => strip.current?.goTo(page - 2), [page])

  return (
    <>
      <Carousel aria-label="Pictures" className="rounded" page={page} onPaginate={setPage}>
        {PLACES.map((name, i) => (
          <div key={name} className="slide tall">
            <img className="scene" src={`pictures/${i}.svg`} alt="" />
            <h2>{name}</h2>
          </div>
        ))}
      </Carousel>
      <Carousel aria-label="Thumbnails" apiRef={strip} itemsPerPage={5} scrollBy="item" gap={12}>
        {PLACES.map((name, i) => (
          <button
            key={name}
            className="thumb"
            aria-label={name}
            aria-current={i === page || undefined}
            onClick={() => setPage(i)}
          >
            <img className="scene" src={`pictures/${i}.svg`} alt="" />
          </button>
        ))}
      </Carousel>
    </>
  )
}
