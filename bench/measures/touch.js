// What a finger gets: emulated flicks on a page as wide as a phone.
import { interleave, printTable, spread } from '../lab.js'

const WIDTH = 390
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** Moves a finger to the left in steps of 8 ms, and lifts it. */
async function flick(cdp, pixels, duration) {
  const start = Date.now()
  const sent = []
  const send = (type, time, x) =>
    sent.push(
      cdp.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: x === undefined ? [] : [{ x, y: 300 }],
        timestamp: (start + time) / 1000,
      }),
    )
  send('touchStart', 0, 360)
  for (let time = 8; time <= duration; time += 8) {
    await sleep(start + time - Date.now())
    send('touchMove', time, 360 - (pixels * time) / duration)
  }
  send('touchEnd', duration + 1)
  await Promise.all(sent)
}

/** In the page: notes the lift, and where the second page lies in each frame. */
function watch() {
  const second = document.getElementById('page1')
  window.places = []
  addEventListener('touchend', () => (window.liftedAt = performance.now()), true)
  const look = () => {
    window.places.push([performance.now(), second.getBoundingClientRect().left])
    requestAnimationFrame(() => setTimeout(look))
  }
  look()
}

const onPhone = (lab, { name, settings }, job) =>
  lab.visit(name, async (tools) => {
    await tools.page.setViewportSize({ width: WIDTH, height: 700 })
    await tools.cdp.send('Emulation.setTouchEmulationEnabled', { enabled: true })
    await tools.page.evaluate((options) => window.mount(options), { ...settings, axis: 'X' })
    await sleep(300)
    return job(tools)
  })

const oneFlick = (lab, entry, pixels, duration) =>
  onPhone(lab, entry, async ({ page, cdp }) => {
    await page.evaluate(watch)
    await flick(cdp, pixels, duration)
    await sleep(1200)
    const { places, liftedAt, turnedAt } = await page.evaluate('({ places, liftedAt, turnedAt })')
    const rest = places.at(-1)[1]
    return {
      report: turnedAt - liftedAt,
      rest: places[places.findLastIndex(([, left]) => Math.abs(left - rest) > 1) + 1][0] - liftedAt,
      overshoot: (100 * (rest - Math.min(...places.map(([, left]) => left)))) / WIDTH,
    }
  })

const fiveFlicks = (lab, entry) =>
  onPhone(lab, entry, async ({ page, cdp }) => {
    for (let i = 0; i < 5; i++) await Promise.all([flick(cdp, 160, 64), sleep(150)])
    await sleep(800)
    return page.evaluate('turns.reduce((sum, [step]) => sum + step, 0)')
  })

export async function touch(lab, entries, runs) {
  const results = await interleave(entries, runs, async (entry) => {
    const { report, rest } = await oneFlick(lab, entry, 160, 96)
    const { overshoot } = await oneFlick(lab, entry, 330, 40)
    return [report, rest, overshoot, await fiveFlicks(lab, entry)]
  })
  const heads = ['lift to report, ms', 'lift to rest, ms', 'overshoot, %', 'pages for five flicks']
  printTable('Touch', [
    ['', ...heads],
    ...entries.map(({ label }, i) => [
      label,
      ...heads.map((_, column) =>
        spread(
          results[i].map((row) => row[column]),
          0,
        ),
      ),
    ]),
  ])
}
