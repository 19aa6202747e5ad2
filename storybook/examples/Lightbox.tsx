import { useRef, type ReactElement } from 'react'
import {
  Carousel,
  Dots,
  NextButton,
  PaginatorProvider,
  PrevButton,
  type PaginatorApi,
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

export default function Lightbox(): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null)
  const gallery = useRef<PaginatorApi>(null)

  function open(index: number): void {
    gallery.current?.goTo(index, { immediate: true })
    dialog.current?.showModal()
  }

  return (
    <>
      <div className="contact-sheet">
        {PLACES.map((name, i) => (
          <button key={name} className="thumb" aria-label={name} onClick={() => open(i)}>
            <img className="scene" src={`pictures/${i}.svg`} alt="" />
          </button>
        ))}
      </div>
      <dialog ref={dialog} className="lightbox" aria-label="Pictures">
        <PaginatorProvider>
          <div className="bar">
            <button className="cta" onClick={() => dialog.current?.close()}>
              Close
            </button>
            <Dots />
            <PrevButton />
            <NextButton />
          </div>
          <Carousel apiRef={gallery} aria-label="Full size" className="rounded" gap={16} loop>
            {PLACES.map((name, i) => (
              <img key={name} src={`pictures/${i}.svg`} alt={name} />
            ))}
          </Carousel>
        </PaginatorProvider>
      </dialog>
    </>
  )
}
