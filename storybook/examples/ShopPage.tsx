import { useRef, useState, type ReactElement } from 'react'
import {
  Carousel,
  NextButton,
  PaginatorProvider,
  PrevButton,
  Thumbs,
} from 'snappy-scroll-paginator'
import 'snappy-scroll-paginator/styles.css'

const PRINTS = [
  'Amber Ridge',
  'Blue Hollow',
  'Cinder Pass',
  'Dawn Plateau',
  'Elder Fjord',
  'Fern Valley',
  'Glass Lake',
]

export default function ShopPage(): ReactElement {
  // The gallery and the lightbox share the page, so each opens where the other was left.
  const [page, setPage] = useState(0)
  const dialog = useRef<HTMLDialogElement>(null)

  return (
    <main className="shop">
      <div className="stack">
        <PaginatorProvider>
          <Carousel aria-label="Prints" className="rounded" page={page} onPaginate={setPage} loop>
            {PRINTS.map((name, i) => (
              <button
                key={name}
                className="zoom"
                aria-label={`Enlarge ${name}`}
                onClick={() => dialog.current?.showModal()}
              >
                <img className="scene" src={`pictures/${i}.svg`} alt="" />
              </button>
            ))}
          </Carousel>
          <Thumbs itemsPerPage={4.5} gap={10}>
            {PRINTS.map((name, i) => (
              <button key={name} className="thumb" aria-label={name}>
                <img className="scene" src={`pictures/${i}.svg`} alt="" />
              </button>
            ))}
          </Thumbs>
        </PaginatorProvider>
      </div>
      <div className="stack">
        <p className="eyebrow">Seven prints</p>
        <h1>{PRINTS[page]}</h1>
        <p className="muted">
          Pigment on cotton paper, 50 × 40 cm. An invented product: click the picture to enlarge it.
        </p>
        <button className="cta" onClick={() => dialog.current?.showModal()}>
          Look closer
        </button>
      </div>
      <dialog
        ref={dialog}
        className="lightbox"
        aria-label="Lightbox"
        onClick={({ target }) => target === dialog.current && dialog.current.close()}
      >
        <PaginatorProvider>
          <div className="bar">
            <button className="cta" onClick={() => dialog.current?.close()}>
              Close
            </button>
            <PrevButton />
            <NextButton />
          </div>
          <Carousel
            aria-label="Full size"
            className="rounded"
            page={page}
            onPaginate={setPage}
            gap={16}
            loop
          >
            {PRINTS.map((name, i) => (
              <img key={name} src={`pictures/${i}.svg`} alt={name} />
            ))}
          </Carousel>
        </PaginatorProvider>
      </dialog>
    </main>
  )
}
