// Measures the built package beside its peers: npm run bench [-- MEASURE...]
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { openLab } from './lab.js'
import { accuracy, readTraces } from './measures/accuracy.js'
import { bytes } from './measures/bytes.js'
import { farChanges, shelves } from './measures/guest.js'
import { mount, rest } from './measures/lifecycle.js'
import { manyShelves } from './measures/many-shelves.js'
import { scale } from './measures/scale.js'
import { sections } from './measures/sections.js'
import { busy, frames, travel } from './measures/smoothness.js'
import { touch } from './measures/touch.js'
import { turn } from './measures/turn.js'

const RUNS = Number(process.env.RUNS ?? 7)
const TRACES = process.env.WHEEL_TRACES ?? '../shared/wheel-traces'
const DEVICES = join(TRACES, 'devices')

const entry = (label, name, settings) => ({ label, name, settings })
const fullPage = entry('FullPage', 'snappy')
const carousel = entry('Carousel', 'snappy', { isGallery: true })
const withMotion = (motion) => entry(`FullPage, ${motion}`, 'snappy', { motion })
const motions = ['steadyScrollTo', 'nativeScrollTo'].map(withMotion)
const loop = entry('Carousel, loop', 'snappy', { isGallery: true, loop: true })
const [swiper, embla, fullPageJs] = [
  entry('Swiper', 'swiper'),
  entry('Embla', 'embla'),
  entry('fullPage.js', 'fullpage'),
]
const all = [fullPage, carousel, swiper, embla, fullPageJs]
const covers = [
  entry('Carousel, coverFlow', 'snappy', { hasCoverFlow: true }),
  entry('Swiper, coverflow', 'swiper', { hasCoverFlow: true }),
]

/** For accuracy, each peer runs at its defaults and with the settings that its docs offer for this. */
const tuned = [
  fullPage,
  swiper,
  entry('Swiper, thresholdDelta 20', 'swiper', { wheel: { thresholdDelta: 20 } }),
  entry('Swiper, thresholdTime 300', 'swiper', { wheel: { thresholdTime: 300 } }),
  embla,
  fullPageJs,
  entry('fullPage.js, scrollingSpeed 300', 'fullpage', { scrollingSpeed: 300 }),
  entry('lethargy-ts, lock of 200 ms', 'lethargy', { lock: 200 }),
  entry('lethargy-ts, lock of 300 ms', 'lethargy', { lock: 300 }),
]

/** These leave the window as the scroller. Lenis Snap has the best of the settings that we tried. */
const snappers = [
  entry('SnapSections', 'snap-sections'),
  entry('Lenis Snap', 'lenis', { snap: { type: 'lock', debounce: 0, duration: 2 } }),
  entry('CSS scroll snap', 'css-snap'),
]

const measures = {
  accuracy: (lab) =>
    existsSync(TRACES)
      ? accuracy(lab, tuned, readTraces(TRACES))
      : console.log('\nAccuracy is skipped: set WHEEL_TRACES to a folder of traces.'),
  sections: (lab) =>
    existsSync(DEVICES)
      ? sections(lab, snappers, readTraces(DEVICES))
      : console.log('\nSections are skipped: set WHEEL_TRACES to a folder that holds devices/.'),
  turn: (lab) =>
    turn(
      lab,
      [
        ...all,
        withMotion('instantScrollTo'),
        entry('only cancelling the events', 'markup', { cancelsWheel: true }),
      ],
      RUNS,
    ),
  touch: (lab) =>
    touch(
      lab,
      [fullPage, carousel, loop, swiper, entry('Swiper, loop', 'swiper', { loop: true })],
      RUNS,
    ),
  travel: (lab) => travel(lab, [...all, loop, ...motions], RUNS),
  frames: (lab) => frames(lab, [...all, loop, ...motions, ...covers], RUNS),
  busy: (lab) => busy(lab, [...all, ...motions], RUNS),
  // One notch turns no page of Embla.
  scale: (lab) => scale(lab, [fullPage, carousel, swiper], RUNS),
  mount: (lab) => mount(lab, [...all, entry('the markup alone', 'markup')], RUNS),
  farChanges: (lab) =>
    farChanges(
      lab,
      [
        entry('the markup alone', 'markup'),
        fullPage,
        carousel,
        entry('the element, as a full page', 'element'),
        entry('the element, as a gallery', 'element', { isGallery: true }),
        entry('a gallery with an id', 'element', { isGallery: true, hasId: true }),
        entry('20 of those', 'element', { isGallery: true, hasId: true, copies: 20 }),
      ],
      RUNS,
    ),
  shelves: (lab) =>
    shelves(lab, [embla, carousel, entry('the element', 'element', { isGallery: true })], RUNS),
  manyShelves: (lab) =>
    manyShelves(
      lab,
      [
        entry('The element', 'plain', { isElement: true }),
        entry('The element, one by one', 'plain', { isElement: true, isOneByOne: true }),
        entry('createPaginator', 'plain'),
      ],
      RUNS,
    ),
  // fullPage.js allows one instance on a page.
  rest: (lab) => rest(lab, [fullPage, carousel, swiper, embla]),
  bytes,
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(measures)
const unknown = chosen.find((name) => !measures[name])
if (unknown) {
  console.error(
    `There is no measure "${unknown}". Choose from: ${Object.keys(measures).join(', ')}.`,
  )
  process.exit(1)
}

if (!existsSync('bench/node_modules')) execSync('npm ci', { cwd: 'bench', stdio: 'inherit' })
const lab = await openLab([
  'snappy',
  'element',
  'plain',
  'swiper',
  'embla',
  'fullpage',
  'lethargy',
  'markup',
  'snap-sections',
  'lenis',
  'css-snap',
])
console.log(
  `Chromium ${lab.browser.version()}, ${cpus().length} cores of ${cpus()[0].model}. Medians of ${RUNS} runs, with their range.`,
)
try {
  for (const name of chosen) await measures[name](lab)
} finally {
  await lab.close()
}
