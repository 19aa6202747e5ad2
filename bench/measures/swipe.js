// One swipe of trusted wheel events, and ways to watch it.
export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

const CTRL_MODIFIER = 2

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

/** Sends each [time, deltaX, deltaY] as a trusted wheel event, in real time. */
export async function sendWheel(cdp, events, { ctrlKey = false } = {}) {
  const start = Date.now() - events[0][0]
  const sent = []
  for (const [time, deltaX, deltaY] of events) {
    const at = start + time
    await sleep(at - Date.now())
    sent.push(
      cdp.send('Input.dispatchMouseEvent', {
        type: 'mouseWheel',
        x: 400,
        y: 300,
        deltaX,
        deltaY,
        modifiers: ctrlKey ? CTRL_MODIFIER : 0,
        timestamp: at / 1000,
      }),
    )
  }
  await Promise.all(sent)
}

export async function swipe(cdp) {
  await sendWheel(
    cdp,
    DELTAS.map((deltaY, i) => [i * 16.7, 0, deltaY]),
  )
  await sleep(900)
}

/** Mounts an entry and warms it up with one swipe, as a visitor's second gesture would find it. */
export const afterWarmUp = (lab, { name, settings }, more, job) =>
  lab.visit(name, async (tools) => {
    await tools.page.evaluate((options) => window.mount(options), { ...settings, ...more })
    await tools.page.mouse.move(400, 300)
    await sleep(200)
    await swipe(tools.cdp)
    return job(tools)
  })

export async function traced(lab, { page, cdp }) {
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
  // The page that arrives: a motion may leave those that are out of view alone.
  const top = () => document.getElementById('page2').getBoundingClientRect().top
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

export async function timeTravel({ page, cdp }) {
  await page.evaluate(watchTravel)
  await swipe(cdp)
  return page.evaluate('window.travelTime ?? NaN')
}
