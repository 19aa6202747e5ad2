import { useState, type ReactElement, type ReactNode } from 'react'
import {
  Carousel,
  Dots,
  FullPage,
  PaginatorProvider,
  withVirtualPages,
} from 'snappy-scroll-paginator'
import { Bar } from '../parts/frames'
import { cards, placeOf, Scene, Slide } from '../parts/pictures'

export default { title: 'FullPage' }

const DAYS = [
  'Leave the last road at noon, and follow the river to the first hut.',
  'A short day through birch woods, with time for a swim.',
  'Over the pass early, before the cloud comes in.',
  'Twenty flat kilometres under a very large sky.',
  'Down to the water. The boat is there at six.',
  'A day off, or a walk to the falls with a light pack.',
  'Along the shore, and up through the heather.',
  'The summit for those who want it, and a long dinner for all.',
]

function Shelf({ id, title, from }: { id: string; title: string; from?: number }): ReactElement {
  return (
    <section id={id} className="section">
      <h2>{title}</h2>
      <PaginatorProvider>
        <Carousel aria-label={title} className="shelf" itemsPerPage={3} gap={20} loop="infinite">
          {cards(from)}
        </Carousel>
        <Bar />
      </PaginatorProvider>
    </section>
  )
}

function Enquiry(): ReactElement {
  const [isSent, setIsSent] = useState(false)
  return (
    <form
      className="form"
      onSubmit={(event) => {
        event.preventDefault()
        setIsSent(true)
      }}
    >
      <label>
        Email <input type="email" required />
      </label>
      <label>
        What should we know? <textarea rows={3} />
      </label>
      <button className="cta">Ask for dates</button>
      <p className="muted" role="status">
        {isSent && 'This is a demo, so nothing was sent.'}
      </p>
    </form>
  )
}

export const LandingPage = (): ReactElement => (
  <FullPage hash="replace" role="main" aria-label="Farther North">
    <nav className="menu">
      <a href="#start" target="_self">
        <strong>Farther North</strong>
      </a>
      <a href="#route" target="_self">
        Route
      </a>
      <a href="#prints" target="_self">
        Prints
      </a>
      <a href="#join" target="_self">
        Join
      </a>
    </nav>
    <section id="start" className="section hero">
      <Scene index={0} />
      <p className="eyebrow">Eight days on foot</p>
      <h1>Walk until the signal ends.</h1>
      <a className="cta" href="#route" target="_self">
        See the route
      </a>
    </section>
    <section id="route" className="section">
      <h2>The route, day by day</h2>
      <ol className="days">
        {DAYS.map((text, i) => (
          <li key={i}>
            <p className="eyebrow">Day {i + 1}</p>
            <h3>{placeOf(i)}</h3>
            <p className="muted">{text}</p>
          </li>
        ))}
      </ol>
    </section>
    <Shelf id="prints" title="Take a view home" />
    <section id="join" className="section">
      <h2>Come with us</h2>
      <p className="muted">Groups of eight, from June to September.</p>
      <Enquiry />
    </section>
    <div id="end" className="footer" data-page-size="auto">
      <strong>Farther North</strong>
      <span>An invented company, for this demo.</span>
    </div>
    <Dots />
  </FullPage>
)

export const GalleriesInside = (): ReactElement => (
  <FullPage role="main">
    <section className="section">
      <h1>Up and down for sections, sideways for galleries</h1>
      <Carousel aria-label="Highlights" className="shelf" itemsPerPage={3.4} gap={20}>
        {cards(5)}
      </Carousel>
    </section>
    <Shelf id="summer" title="Summer" from={2} />
    <Shelf id="winter" title="Winter" from={4} />
    <Dots />
  </FullPage>
)

const Feed = withVirtualPages(FullPage)

const renderPost = (index: number): ReactNode => (
  <Slide index={index}>
    <p className="eyebrow">Number {(index + 1).toLocaleString('en')} of a million</p>
    <h1>{placeOf(index)}</h1>
  </Slide>
)

export const AMillionPages = (): ReactElement => (
  <PaginatorProvider>
    <main>
      <Feed numPages={1_000_000} initialPage={499_999} renderPage={renderPost} />
      <Dots className="menu" />
    </main>
  </PaginatorProvider>
)
