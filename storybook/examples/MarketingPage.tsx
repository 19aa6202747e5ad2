import gsap from 'gsap'
import { ScrollTrigger } from 'gsap/ScrollTrigger'
import { motion, useReducedMotion, useScroll, useTransform } from 'motion/react'
import { useEffect, useRef, type ReactElement } from 'react'
import {
  Carousel,
  Dots,
  NextButton,
  PaginatorProvider,
  PrevButton,
  SnapSections,
} from 'snappy-scroll-paginator'
import 'snappy-scroll-paginator/styles.css'
import './MarketingPage.css'

gsap.registerPlugin(ScrollTrigger)

const LINKS = [
  ['#features', 'Features'],
  ['#tour', 'Tour'],
  ['#routes', 'Routes'],
  ['#pricing', 'Pricing'],
]

const FEATURES = [
  {
    icon: 'M3 6l6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14',
    title: 'Needs no signal',
    text: 'Download a whole range at home. Search and directions run on your phone.',
  },
  {
    icon: 'M3 7h15v10H3zM21 10v4M7 10v4M11 10v4',
    title: 'Lasts the weekend',
    text: 'The screen stays off until the next junction, so one charge covers three days.',
  },
  {
    icon: 'M2 19L9 6l5 9 3-4 5 8z',
    title: 'Knows your pace',
    text: 'Arrival times allow for the slope, the ground and how you walked this morning.',
  },
]

const STOPS = [
  ['06:40', 'Leave the car park', 'The map, the forecast and two ways home are on your phone.'],
  ['09:15', 'Take the left fork', 'One buzz means left. Your phone stays in your pocket.'],
  ['12:30', 'Fill up at the spring', 'This is the last water for 9 km, and Cairn tells you so.'],
  ['15:05', 'Stand on Iron Peak', 'Point the camera at the horizon to name every summit.'],
  ['18:20', 'Reach the hut', 'You are in an hour before sunset, as predicted at breakfast.'],
]

const ROUTES = [
  ['Amber Ridge', '14 km, 820 m of ascent'],
  ['Blue Hollow', '8 km, 240 m of ascent'],
  ['Cinder Pass', '21 km, 1,310 m of ascent'],
  ['Dawn Plateau', '17 km, 460 m of ascent'],
  ['Elder Fjord', '11 km, 590 m of ascent'],
  ['Fern Valley', '6 km, 120 m of ascent'],
]

const PLANS = [
  { name: 'Stroll', price: '€0', perks: ['One offline region', 'Turn-by-turn alerts'] },
  { name: 'Trek', price: '€29', perks: ['Every region', 'Mountain forecasts'] },
  { name: 'Party', price: '€49', perks: ['Trek for six people', 'Shared routes and notes'] },
]

const QUESTIONS = [
  ['How large is a region?', 'Most are about 200 MB, with contours, paths, huts and springs.'],
  ['Can I bring my own routes?', 'Yes. Open any GPX file, and export yours in the same format.'],
  ['Who sees where I have been?', 'Only you. Tracks stay on your phone unless you share them.'],
  ['What if I cancel?', 'You keep your routes, and one region of your choice.'],
  ['Should I still carry a paper map?', 'Yes, and a compass. Any route prints at 1:25,000.'],
]

const TRAIL =
  'M50 350C110 350 90 290 140 280S230 310 240 250 150 190 190 150 250 130 275 110 330 90 350 50'
const CONTOUR = 'M-52-8C-50-40-14-50 14-42S62-22 54 10 20 48-10 42-54 24-52-8Z'

// In Storybook, a link opens in the parent frame unless it has `target="_self"`.
function Links(): ReactElement[] {
  return LINKS.map(([href, label]) => (
    <a key={href} href={href} target="_self">
      {label}
    </a>
  ))
}

function Header(): ReactElement {
  // Motion follows the window, as it does on any other page.
  const { scrollYProgress } = useScroll()
  return (
    <header className="cairn-header">
      <a className="cairn-brand" href="#start" target="_self">
        Cairn
      </a>
      <nav aria-label="Sections">
        <Links />
      </nav>
      <motion.div className="cairn-progress" style={{ scaleX: scrollYProgress }} />
    </header>
  )
}

function Hero(): ReactElement {
  const ref = useRef<HTMLElement>(null)
  const { scrollYProgress } = useScroll({ target: ref, offset: ['start start', 'end start'] })
  const y = useTransform(scrollYProgress, [0, 1], ['0%', useReducedMotion() ? '0%' : '40%'])
  return (
    <section ref={ref} id="start" className="cairn-section cairn-hero">
      <motion.img src="pictures/0.svg" alt="" style={{ y }} />
      <h1>The map that works where your phone does not.</h1>
      <p>Offline trail maps, quiet directions and arrival times that you can trust.</p>
      <a className="cairn-button" href="#pricing" target="_self">
        Start for free
      </a>
    </section>
  )
}

function Features(): ReactElement {
  const ref = useRef<HTMLElement>(null)
  useEffect(() => {
    const media = gsap.matchMedia(ref)
    media.add('(prefers-reduced-motion: no-preference)', () => {
      gsap.from('li', {
        y: (i: number) => 60 * (i + 1),
        ease: 'none',
        scrollTrigger: { trigger: ref.current, start: 'top bottom', end: 'top 25%', scrub: true },
      })
    })
    return () => media.revert()
  }, [])
  return (
    <section ref={ref} id="features" className="cairn-section">
      <p className="cairn-label">Features</p>
      <h2>Made for the far side of the hill</h2>
      <ul className="cairn-cards">
        {FEATURES.map(({ icon, title, text }) => (
          <li key={title}>
            <svg viewBox="0 0 24 24" aria-hidden>
              <path d={icon} />
            </svg>
            <h3>{title}</h3>
            <p>{text}</p>
          </li>
        ))}
      </ul>
    </section>
  )
}

/** This section is several windows tall, so it scrolls normally until its end. */
function Tour(): ReactElement {
  const ref = useRef<HTMLElement>(null)
  useEffect(() => {
    // ScrollTrigger follows the window too. It draws the trail as the section passes.
    const context = gsap.context(() => {
      gsap.to('.cairn-trail', {
        attr: { 'stroke-dashoffset': 0 },
        ease: 'none',
        scrollTrigger: {
          trigger: ref.current,
          start: 'top center',
          end: 'bottom bottom',
          scrub: true,
        },
      })
    }, ref)
    return () => context.revert()
  }, [])
  return (
    <section ref={ref} id="tour" className="cairn-section cairn-tour">
      <p className="cairn-label">Tour</p>
      <h2>One day on Iron Peak</h2>
      <div className="cairn-day">
        <div className="cairn-map">
          <svg viewBox="0 0 400 400" role="img" aria-label="The trail from the car park to the hut">
            {[0.4, 0.9, 1.5, 2.2, 3, 3.9, 4.9, 6, 7.2].map((scale) => (
              <path
                key={scale}
                className="cairn-contour"
                d={CONTOUR}
                transform={`translate(275 110) rotate(${scale * 9}) scale(${scale})`}
              />
            ))}
            <path className="cairn-plan" d={TRAIL} />
            <path className="cairn-trail" d={TRAIL} pathLength={1} strokeDashoffset={1} />
            <circle cx={50} cy={350} r={8} />
            <circle cx={350} cy={50} r={8} />
          </svg>
        </div>
        <ol>
          {STOPS.map(([time, title, text]) => (
            <li key={time}>
              <time className="cairn-label">{time}</time>
              <h3>{title}</h3>
              <p>{text}</p>
            </li>
          ))}
        </ol>
      </div>
    </section>
  )
}

function Routes(): ReactElement {
  return (
    <section id="routes" className="cairn-section">
      <p className="cairn-label">Routes</p>
      <h2>Somewhere to go on Saturday</h2>
      <PaginatorProvider>
        <Carousel aria-label="Routes" className="cairn-routes" itemsPerPage={3} gap={20}>
          {ROUTES.map(([name, facts], i) => (
            <div key={name}>
              <img src={`pictures/${i + 1}.svg`} alt="" />
              <h3>{name}</h3>
              <p>{facts}</p>
            </div>
          ))}
        </Carousel>
        <div className="cairn-controls">
          <PrevButton />
          <NextButton />
        </div>
      </PaginatorProvider>
    </section>
  )
}

function Pricing(): ReactElement {
  return (
    <section id="pricing" className="cairn-section cairn-pricing">
      <p className="cairn-label">Pricing</p>
      <h2>A year for the price of two paper maps</h2>
      <ul className="cairn-cards">
        {PLANS.map(({ name, price, perks }) => (
          <li key={name}>
            <h3>{name}</h3>
            <p>
              <strong>{price}</strong> a year
            </p>
            <ul>
              {perks.map((perk) => (
                <li key={perk}>{perk}</li>
              ))}
            </ul>
            <a className="cairn-button" href="#about" target="_self">
              Choose {name}
            </a>
          </li>
        ))}
      </ul>
    </section>
  )
}

function Footer(): ReactElement {
  return (
    <footer className="cairn-footer">
      <h2>Before you set off</h2>
      <dl>
        {QUESTIONS.map(([question, answer]) => (
          <div key={question}>
            <dt>{question}</dt>
            <dd>{answer}</dd>
          </div>
        ))}
      </dl>
      <nav aria-label="Footer">
        <Links />
        <a href="#start" target="_self">
          Back to the top
        </a>
      </nav>
      <p className="cairn-wordmark">Cairn</p>
      <p id="about">Cairn is an invented product for this demo, so there is nothing to buy.</p>
    </footer>
  )
}

export default function MarketingPage(): ReactElement {
  return (
    <div className="cairn">
      <Header />
      <main>
        <SnapSections hash>
          <Hero />
          <Features />
          <Tour />
          <Routes />
          <Pricing />
          <Dots />
        </SnapSections>
      </main>
      <Footer />
    </div>
  )
}
