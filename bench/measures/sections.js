// Wheel traces on sections that scroll with the window. The input is trusted, because a
// dispatched event does not scroll, so CSS scroll snap would never see it.
import judge from '../judge.cjs'
import { printTable } from '../lab.js'
import { sendWheel, sleep } from './swipe.js'

const START_PAGE = 20
/** The DevTools protocol takes pixels only. A line counts as it does in our recogniser. */
const LINE_HEIGHT = 40
/** Longer than the longest debounce of a contender. */
const REST_TIME = 700

/** In the page: records a step whenever another section becomes the nearest to the top. */
function watchSections() {
  const nearest = () => Math.round(scrollY / innerHeight)
  let current = nearest()
  window.steps = []
  window.scrolledAt = 0
  addEventListener('scroll', () => {
    window.scrolledAt = performance.now()
    while (current !== nearest()) {
      const step = Math.sign(nearest() - current)
      window.steps.push(step)
      current += step
    }
  })
  return current
}

/** In the page: a real pinch zooms, but headless Chromium would scroll for one that is left to it. */
function keepPinchFromScrolling() {
  addEventListener('wheel', (event) => event.preventDefault(), { passive: false })
}

/** In the page: waits for the window to rest, and tells how far from a section it is, in px. */
async function readAtRest(restTime) {
  const start = performance.now()
  while (performance.now() - Math.max(start, window.scrolledAt) < restTime) {
    if (performance.now() - start > 10_000) throw new Error('The window did not stop scrolling.')
    await new Promise((resolve) => setTimeout(resolve, 50))
  }
  const offset = scrollY - Math.round(scrollY / innerHeight) * innerHeight
  return { steps: window.steps, offset }
}

/** Plays a trace to an entry, with the deltas of `axis` as the vertical ones. */
const play = (lab, { label, name, settings }, trace, axis) =>
  lab.visit(name, async ({ page, cdp }) => {
    await page.evaluate((options) => window.mount(options), {
      count: 2 * START_PAGE + 1,
      page: START_PAGE,
      ...settings,
    })
    await page.mouse.move(400, 300)
    await sleep(300)
    if ((await page.evaluate(watchSections)) !== START_PAGE)
      throw new Error(`${label} did not start on section ${START_PAGE}.`)
    if (trace.ctrlKey) await page.evaluate(keepPinchFromScrolling)

    const scale = [1, LINE_HEIGHT, page.viewportSize().height][trace.deltaMode ?? 0]
    const events = trace.events.map(([time, x, y]) =>
      axis === 'X' ? [time, y * scale, x * scale] : [time, x * scale, y * scale],
    )
    await sendWheel(cdp, events, { ctrlKey: trace.ctrlKey })
    return page.evaluate(readAtRest, REST_TIME)
  })

const isAligned = ({ offset }) => Math.abs(offset) <= 1

const describe = (result) =>
  `[${result.steps}]${isAligned(result) ? '' : `, ${result.offset} px off a section`}`

async function score(lab, entry, trace) {
  const { expect } = trace
  const axes = expect.axis === 'X' ? ['X', 'Y'] : ['Y', 'X']
  const [along, across] = await Promise.all(axes.map((axis) => play(lab, entry, trace, axis)))
  const isPagedRight = judge.isPagedRight(trace, along.steps, across.steps)
  const isRight = isPagedRight && isAligned(along) && isAligned(across)
  const miss = `${trace.name}: moved ${describe(along)}, and on the other axis ${describe(across)}; expected ${JSON.stringify(expect)}`
  return { isPagedRight, isRight, miss }
}

export async function sections(lab, entries, traces) {
  const results = entries.map(() => [])
  for (const trace of traces)
    for (const [i, entry] of entries.entries()) results[i].push(await score(lab, entry, trace))

  const count = (scores, key) => `${scores.filter((each) => each[key]).length}/${traces.length}`
  printTable('Wheel traces paged right, with the window as the scroller', [
    ['', 'right moves', 'and at rest on a section'],
    ...entries.map(({ label }, i) => [
      label,
      count(results[i], 'isPagedRight'),
      count(results[i], 'isRight'),
    ]),
  ])
  for (const [i, { label }] of entries.entries()) {
    const misses = results[i].filter(({ isRight }) => !isRight)
    if (misses.length) console.log(`\nMisses of ${label}:\n`)
    for (const { miss } of misses) console.log(`- ${miss}`)
  }
}
