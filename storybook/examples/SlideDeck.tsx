import { type ReactElement } from 'react'
import {
  FullPage,
  NextButton,
  PrevButton,
  usePage,
  usePaginator,
  withSteps,
} from 'snappy-scroll-paginator'
import 'snappy-scroll-paginator/styles.css'

const Deck = withSteps(FullPage)

function Slide({
  id,
  title,
  points,
}: {
  id: string
  title: string
  points: string[]
}): ReactElement {
  const { ref, index } = usePage()
  return (
    <section ref={ref} id={id} className="section panel">
      <p className="eyebrow">Part {index}</p>
      <h2>{title}</h2>
      <ul className="points">
        {points.map((point) => (
          <li key={point} className="step" data-step>
            {point}
          </li>
        ))}
      </ul>
    </section>
  )
}

function Footer(): ReactElement {
  const { page, numPages } = usePaginator()
  return (
    <div className="bar deck-bar">
      <PrevButton />
      <span>
        {page + 1} / {numPages}
      </span>
      <NextButton />
    </div>
  )
}

export default function SlideDeck(): ReactElement {
  return (
    <Deck axis="x" wheelAxis="both" hash role="main" aria-label="Packing for eight days">
      <section id="title" className="section hero">
        <img className="scene" src="pictures/6.svg" alt="" />
        <p className="eyebrow">Press Space, or scroll</p>
        <h1>Packing for eight days</h1>
      </section>
      <Slide
        id="rules"
        title="Three rules"
        points={[
          'Weigh everything.',
          'Take nothing for “just in case”.',
          'Dry socks are not a luxury.',
        ]}
      />
      <Slide
        id="leave"
        title="What stays at home"
        points={['The second book.', 'The second pan.', 'The first umbrella.']}
      />
      <section id="thanks" className="section hero">
        <img className="scene" src="pictures/1.svg" alt="" />
        <h2>See you at the first hut.</h2>
      </section>
      <Footer />
    </Deck>
  )
}
