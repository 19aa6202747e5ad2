// What a paginator costs the page around it.
import { interleave, median, printTable, spread } from '../lab.js'

const TURN_MS = 400

/** In the page: the ms for 400 changes to a large tree far from the paginator, each restyled and told to any observer. */
async function churn() {
  const far = document.body.appendChild(document.createElement('div'))
  far.innerHTML = `<section>${'<div><p><b></b><i></i></p></div>'.repeat(20)}</section>`.repeat(50)
  const spots = [...far.querySelectorAll('p')]
  const rounds = []
  while (rounds.length < 15) {
    const start = performance.now()
    for (let i = 0; i < 400; i++) {
      const spot = spots[(i * 37) % spots.length]
      const added = spot.appendChild(document.createElement('span'))
      void getComputedStyle(added).color
      added.remove()
    }
    await Promise.resolve()
    rounds.push(performance.now() - start)
  }
  return Math.min(...rounds)
}

function printRatios(title, entries, results) {
  printTable(title, [
    ['', 'ms', `times ${entries[0].label}`],
    ...entries.map(({ label }, i) => [
      label,
      spread(results[i]),
      (median(results[i]) / median(results[0])).toFixed(2),
    ]),
  ])
}

/** The first entry is the one to compare with. */
export async function farChanges(lab, entries, runs) {
  const results = await interleave(entries, runs, ({ name, settings }) =>
    lab.visit(name, async ({ page }) => {
      await page.evaluate((options) => window.mount(options), settings)
      // Some of its watching begins with the first gesture.
      await page.mouse.move(400, 10)
      await page.mouse.wheel(0, 120)
      await page.waitForTimeout(TURN_MS)
      return page.evaluate(churn)
    }),
  )
  printRatios('Changes far from the paginator', entries, results)
}

export async function shelves(lab, entries, runs) {
  const options = { copies: 20, count: 16, axis: 'X', loop: true, isShelf: true }
  const results = await interleave(entries, runs, ({ name, settings }) =>
    lab.visit(name, async ({ page, metrics }) => {
      const before = await metrics()
      await page.evaluate(
        async (given) => {
          window.mount(given)
          for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame)
        },
        { ...settings, ...options },
      )
      return ((await metrics()).TaskDuration - before.TaskDuration) * 1000
    }),
  )
  printRatios('Mounting 20 looping shelves of 16 cards', entries, results)
}
