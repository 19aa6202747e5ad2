import { useState, type ReactElement } from 'react'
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

export default function LandingPage(): ReactElement {
  return (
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
        <img className="scene" src="pictures/0.svg" alt="" />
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
              <h3>{PLACES[i]}</h3>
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
}
