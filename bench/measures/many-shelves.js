// How the cost of plain-HTML galleries with external controls grows with their number.
import { interleave, printTable, spread } from '../lab.js'

const COUNTS = [20, 200]

/** In the page: calls a function of the contender, and waits three frames. */
async function act([name, settings]) {
  await window[name](settings)
  for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame)
}

export async function manyShelves(lab, entries, runs) {
  const cases = entries.flatMap((entry) => COUNTS.map((copies) => ({ ...entry, copies })))
  const results = await interleave(cases, runs, ({ name, settings, copies }) =>
    lab.visit(name, async ({ page, metrics }) => {
      async function time(action) {
        const before = await metrics()
        await page.evaluate(act, [action, { ...settings, copies }])
        return ((await metrics()).TaskDuration - before.TaskDuration) * 1000
      }
      const countDots = () => page.locator('[data-paginator-dots=shelf0] button').count()
      const mount = await time('mount')
      const dots = await countDots()
      const add = await time('addItem')
      if ((await countDots()) !== dots + 1) throw Error('The new item did not add a dot.')
      return { mount, add }
    }),
  )
  printTable('Shelves with external controls: ms of the main thread', [
    ['', 'Shelves', 'Mount', 'Add one item'],
    ...cases.map(({ label, copies }, i) => [
      label,
      copies,
      ...['mount', 'add'].map((key) => spread(results[i].map((result) => result[key]))),
    ]),
  ])
}
