import type { ReactElement } from 'react'
import {
  Carousel,
  createScrollTo,
  Dots,
  easeOutBack,
  FullPage,
  NextButton,
  PaginatorProvider,
  PrevButton,
  type CarouselProps,
} from 'snappy-scroll-paginator'
import 'snappy-scroll-paginator/styles.css'

const overshoot = createScrollTo(easeOutBack)

const SECTIONS = `<FullPage hash>
  <section id="intro">…</section>
  <section id="work">…</section>
  <Dots />
</FullPage>`

const GALLERY = `<Carousel itemsPerPage={3} gap={16} loop>
  {cards}
</Carousel>`

const ANIMATION = `const overshoot = createScrollTo(easeOutBack)

<Carousel scrollTo={overshoot}>…</Carousel>`

const Link = ({
  to,
  className,
  children,
}: {
  to: string
  className?: string
  children: string
}): ReactElement => (
  <a className={className} href={`./?path=/${to}`} target="_top">
    {children}
  </a>
)

const Pictures = (props: CarouselProps): ReactElement => (
  <PaginatorProvider>
    <Carousel className="shelf" itemsPerPage={3} gap={16} loop {...props}>
      {[0, 1, 2, 3, 4, 5, 6, 7, 8].map((i) => (
        <div key={i} className="slide rounded">
          <img className="scene" src={`pictures/${i}.svg`} alt="" />
          <strong>{i + 1}</strong>
        </div>
      ))}
    </Carousel>
    <div className="bar">
      <PrevButton />
      <NextButton />
    </div>
  </PaginatorProvider>
)

/** The front page, which is a pager itself. */
export default function Welcome(): ReactElement {
  return (
    <FullPage className="welcome" role="main" aria-label="Welcome">
      <section className="section hero">
        <img className="scene" src="pictures/4.svg" alt="" />
        <h1>snappy-scroll-paginator</h1>
        <p>
          <strong>One gesture, one page.</strong> Full-screen sections and galleries for React and
          plain HTML, by wheel, trackpad, touch and keys. This page is one: flick as hard as you
          like.
        </p>
        <pre>npm install snappy-scroll-paginator</pre>
        <div className="links">
          <Link className="cta" to="docs/manual-full-page--docs">
            Get started
          </Link>
          <Link to="story/carousel--product-page">See a shop</Link>
          <Link to="docs/manual-performance--docs">Compare</Link>
        </div>
      </section>
      <section className="section">
        <h2>Sections</h2>
        <p className="muted">
          Each child is a page. Tall ones scroll to their end first, and deep links, keys and the
          focus need no setup.
        </p>
        <pre>{SECTIONS}</pre>
        <div className="links">
          <Link to="story/fullpage--landing-page">A landing page</Link>
          <Link to="docs/manual-full-page--docs">Read about FullPage</Link>
        </div>
      </section>
      <section className="section">
        <h2>Nested galleries</h2>
        <p className="muted">Sideways moves the gallery, and up or down the sections.</p>
        <Pictures aria-label="A nested gallery" />
        <pre>{GALLERY}</pre>
        <Link to="docs/manual-carousel--docs">Read about Carousel</Link>
      </section>
      <section className="section">
        <h2>Your own animation</h2>
        <p className="muted">One function moves the pages for every input. This one overshoots.</p>
        <Pictures
          aria-label="A gallery that overshoots"
          scrollTo={overshoot}
          scrollDuration={600}
        />
        <pre>{ANIMATION}</pre>
        <Link to="docs/manual-recipes--docs">With GSAP or Motion</Link>
      </section>
      <Dots />
    </FullPage>
  )
}
