import { type ReactElement } from 'react'
import {
  Carousel,
  Dots,
  FullPage,
  PaginatorProvider,
  useScrollEffect,
  withEffects,
  withMedia,
  withPin,
  withSteps,
} from 'snappy-scroll-paginator'
import { stack } from 'snappy-scroll-paginator/effects'
import 'snappy-scroll-paginator/styles.css'

const Story = withPin(withSteps(withMedia(withEffects(FullPage))))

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

const FACTS = [
  ['No poles', 'It stands on the two that you walk with.'],
  ['No zips', 'Magnets close the door, with one hand.'],
  ['No seams on top', 'The roof is one sheet, so it cannot leak.'],
]

const SPECS = [
  ['Weight', '480 g'],
  ['Packed size', '24 × 11 cm'],
  ['Floor', '220 × 85 cm'],
  ['Pegs', '6'],
]

export default function ProductPage(): ReactElement {
  const fadeIn = useScrollEffect(
    (heading, progress) => (heading.style.opacity = `${0.5 + progress / 2}`),
    { until: 'center' },
  )

  return (
    <main>
      <header className="masthead">
        <strong>Tarn One</strong>
        <a href="#places" target="_self">
          Places
        </a>
        <a href="#details" target="_self">
          Details
        </a>
      </header>
      <article className="article">
        <p className="eyebrow">New for the season</p>
        <h1>A tent that weighs less than your lunch.</h1>
        <p className="muted">
          We walked for three summers with a kitchen scale, and asked of each seam what it was for.
          What is left is the Tarn One: a shelter for one, pitched in two minutes, that has slept
          through a night of sleet on the pass.
        </p>
        <img className="banner" src="pictures/3.svg" alt="Hills at dawn" />
        <p className="muted">Scroll on. The story below stops you, and lets you go at its end.</p>
      </article>
      <Story aria-label="The Tarn One" className="story" effect={stack} scrollDuration={600}>
        <section className="section hero">
          <img className="scene" src="pictures/4.svg" alt="" />
          <p className="eyebrow">The Tarn One</p>
          <h2>Three things that we left out</h2>
          <ul className="facts">
            {FACTS.map(([figure, text]) => (
              <li key={figure} className="step" data-step>
                <strong>{figure}</strong>
                {text}
              </li>
            ))}
          </ul>
        </section>
        <section id="places" className="section panel">
          <p className="eyebrow">Tried in nine places</p>
          <h2>Where it has stood</h2>
          <PaginatorProvider>
            <Carousel aria-label="Places" className="shelf" itemsPerPage={3} gap={20} data-step>
              {PLACES.map((name, i) => (
                <div key={name} className="card">
                  <img className="scene" src={`pictures/${i}.svg`} alt="" />
                  <strong>{name}</strong>
                  <span>{i + 2} nights</span>
                </div>
              ))}
            </Carousel>
            <Dots />
          </PaginatorProvider>
        </section>
        <section className="section hero">
          <img className="scene" src="pictures/2.svg" alt="" />
          <video
            className="scene snow"
            src="snow.webm"
            data-autoplay
            muted
            loop
            playsInline
            aria-hidden
          />
          <p className="eyebrow">From June</p>
          <h2>Carry less. Stay out longer.</h2>
          <a className="cta" href="#details" target="_self">
            Read the details
          </a>
        </section>
        <Dots />
      </Story>
      <article id="details" className="article">
        <h2 ref={fadeIn}>The details</h2>
        <dl className="specs">
          {SPECS.map(([name, value]) => (
            <div key={name}>
              <dt className="muted">{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <img className="banner" src="pictures/5.svg" alt="A valley in the morning" />
        <p className="muted">An invented product, for this demo.</p>
      </article>
    </main>
  )
}
