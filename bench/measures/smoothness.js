// How smooth a page turn is on a slow machine and on a busy page, by the weight of the pages.
import { interleave, printTable, spread } from '../lab.js'
import { afterWarmUp, timeTravel, traced } from './swipe.js'

/** The elements in each page. */
const WEIGHTS = { light: 0, medium: 140, heavy: 560 }

/** Prints a column for each weight. */
async function byWeight(lab, entries, runs, title, measure) {
  const columns = []
  for (const elements of Object.values(WEIGHTS))
    columns.push(
      await interleave(entries, runs, (entry) => afterWarmUp(lab, entry, { elements }, measure)),
    )
  printTable(title, [
    ['', ...Object.keys(WEIGHTS)],
    ...entries.map(({ label }, i) => [label, ...columns.map((column) => spread(column[i], 0))]),
  ])
}

export const travel = (lab, entries, runs) =>
  byWeight(lab, entries, runs, 'First event to 90% of the travel, ms', timeTravel)

const stateOf = ({ args }) => args?.frame_reporter ?? args?.chrome_frame_reporter

export const frames = (lab, entries, runs) =>
  byWeight(lab, entries, runs, 'Dropped frames in a swipe, at 4× CPU throttling', async (tools) => {
    await tools.cdp.send('Emulation.setCPUThrottlingRate', { rate: 4 })
    const reports = (await traced(lab, tools))
      .filter(({ name }) => name === 'PipelineReporter')
      .map(stateOf)
    if (!reports.some(Boolean)) throw new Error('This Chromium traces frames in another format.')
    return new Set(
      reports
        .filter((report) => report?.state === 'STATE_DROPPED')
        .map((report) => report.frame_sequence),
    ).size
  })

/** In the page: from 100 ms after the next wheel event, works in tasks of 100 ms for a second. */
const stayBusy = () => {
  const work = (left) => {
    for (const end = performance.now() + 100; performance.now() < end;);
    if (left) setTimeout(work, 0, left - 1)
  }
  addEventListener('wheel', () => setTimeout(work, 100, 9), { capture: true, once: true })
}

export const busy = (lab, entries, runs) =>
  byWeight(
    lab,
    entries,
    runs,
    'Frames drawn from 100 to 300 ms into a swipe on a busy page, of 12',
    async (tools) => {
      await tools.page.evaluate(stayBusy)
      const events = await traced(lab, tools)
      const first = Math.min(
        ...events.filter(({ args }) => args?.data?.type === 'wheel').map(({ ts }) => ts),
      )
      return events.filter(
        ({ name, ts }) => name === 'DrawFrame' && ts > first + 100_000 && ts < first + 300_000,
      ).length
    },
  )
