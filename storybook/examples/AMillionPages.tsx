import { type ReactElement } from 'react'
import {
  Dots,
  FullPage,
  PaginatorProvider,
  withMedia,
  withVirtualPages,
} from 'snappy-scroll-paginator'
import 'snappy-scroll-paginator/styles.css'

const Feed = withMedia(withVirtualPages(FullPage))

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

const renderPost = (index: number): ReactElement => (
  <div className="slide">
    <img className="scene" src={`pictures/${index % 9}.svg`} alt="" />
    <video
      className="scene snow"
      src="snow.webm"
      data-autoplay
      muted
      loop
      playsInline
      aria-hidden
    />
    <p className="eyebrow">Number {(index + 1).toLocaleString('en')} of a million</p>
    <h1>{PLACES[index % 9]}</h1>
  </div>
)

export default function AMillionPages(): ReactElement {
  return (
    <PaginatorProvider>
      <main>
        <Feed numPages={1_000_000} initialPage="middle" renderPage={renderPost} />
        <Dots className="menu" />
      </main>
    </PaginatorProvider>
  )
}
