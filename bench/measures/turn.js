// What one page turn costs, from one swipe of trusted wheel events.
import { interleave, printTable, spread } from '../lab.js'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** Fingers for 100 ms, then a second of momentum, at 60 Hz. */
const DELTAS = [
  2,
  9,
  22,
  42,
  66,
  90,
  ...Array.from({ length: 64 }, (_, i) => Math.round(100 * 0.93 ** i)),
]

async function swipe(cdp) {
  const start = Date.now()
  const sent = []
  for (const [i, deltaY] of DELTAS.entries()) {
    const at = start + i * 16.7
    await sleep(at - Date.now())
    sent.push(
      cdp.send('Input.dispatchMouseEvent', {
        type: 'mouseWheel',
        x: 400,
        y: 300,
        deltaX: 0,
        deltaY,
        timestamp: at / 1000,
      }),
    )
  }
  await Promise.all(sent)
  await sleep(900)
}

/** Mounts an entry and warms it up with one swipe, as a visitor's second gesture would find it. */
const afterWarmUp = (lab, { name, settings }, more, job) =>
  lab.visit(name, async (tools) => {
    await tools.page.evaluate((options) => window.mount(options), { ...settings, ...more })
    await tools.page.mouse.move(400, 300)
    await sleep(200)
    await swipe(tools.cdp)
    return job(tools)
  })

async function traced(lab, { page, cdp }) {
  await lab.browser.startTracing(page, {
    categories: [
      'devtools.timeline',
      'disabled-by-default-devtools.timeline.frame',
      'cc',
      'benchmark',
    ],
  })
  await swipe(cdp)
  return JSON.parse(await lab.browser.stopTracing()).traceEvents
}

/** In the page: when the view has covered 90% of a page, from the next wheel event. */
const watchTravel = () => {
  const top = () => document.getElementById('page0').getBoundingClientRect().top
  const from = top()
  const listener = ({ timeStamp }) => {
    const look = () =>
      from - top() >= 540
        ? (window.travelTime = performance.now() - timeStamp)
        : requestAnimationFrame(() => setTimeout(look))
    look()
  }
  addEventListener('wheel', listener, { capture: true, once: true })
}

/** Layouts and style recalculations that ran inside a wheel handler or an animation frame. */
function countForced(events, name) {
  const scripts = events.filter(
    (event) => event.name === 'FireAnimationFrame' || event.args?.data?.type === 'wheel',
  )
  return events.filter(
    (event) =>
      event.name === name &&
      scripts.some(({ ts, dur, tid }) => event.tid === tid && event.ts > ts && event.ts < ts + dur),
  ).length
}

export async function turn(lab, entries, runs) {
  const results = await interleave(entries, runs, (entry) =>
    afterWarmUp(lab, entry, {}, async (tools) => {
      const { page, cdp, metrics } = tools
      const [before, renders] = [await metrics(), await page.evaluate('renders')]
      await swipe(cdp)
      const after = await metrics()
      await page.evaluate(watchTravel)
      await swipe(cdp)
      const events = await traced(lab, tools)
      return [
        await page.evaluate('window.travelTime ?? NaN'),
        (after.ScriptDuration - before.ScriptDuration) * 1000,
        (after.TaskDuration - before.TaskDuration) * 1000,
        (await page.evaluate('renders')) - renders,
        countForced(events, 'Layout'),
        countForced(events, 'UpdateLayoutTree'),
      ]
    }),
  )
  printTable('One swipe', [
    [
      '',
      '90% of the travel, ms',
      'script, ms',
      'main thread, ms',
      'page renders',
      'forced layouts',
      'forced restyles',
    ],
    ...entries.map(({ label }, i) => [
      label,
      ...[0, 1, 0, 0, 0, 0].map((digits, column) =>
        spread(
          results[i].map((row) => row[column]),
          digits,
        ),
      ),
    ]),
  ])
}

const stateOf = ({ args }) => args?.frame_reporter ?? args?.chrome_frame_reporter

export async function frames(lab, entries, runs) {
  const dropped = await interleave(entries, runs, (entry) =>
    afterWarmUp(lab, entry, { isHeavy: true }, async (tools) => {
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
    }),
  )
  printTable('Dropped frames in a swipe over heavy pages, at 4× CPU throttling', [
    ['', 'frames'],
    ...entries.map(({ label }, i) => [label, spread(dropped[i], 0)]),
  ])
}

/** In the page: from 100 ms after the next wheel event, works in tasks of 100 ms for a second. */
const stayBusy = () => {
  const work = (left) => {
    for (const end = performance.now() + 100; performance.now() < end;);
    if (left) setTimeout(work, 0, left - 1)
  }
  addEventListener('wheel', () => setTimeout(work, 100, 9), { capture: true, once: true })
}

export async function busy(lab, entries, runs) {
  const drawn = await interleave(entries, runs, (entry) =>
    afterWarmUp(lab, entry, {}, async (tools) => {
      await tools.page.evaluate(stayBusy)
      const events = await traced(lab, tools)
      const first = Math.min(
        ...events.filter(({ args }) => args?.data?.type === 'wheel').map(({ ts }) => ts),
      )
      return events.filter(
        ({ name, ts }) => name === 'DrawFrame' && ts > first + 100_000 && ts < first + 300_000,
      ).length
    }),
  )
  printTable('Frames drawn from 100 to 300 ms into a swipe, with a busy main thread', [
    ['', 'frames of 12'],
    ...entries.map(({ label }, i) => [label, spread(drawn[i], 0)]),
  ])
}
