// Whether a page turn costs more among more pages.
import { interleave, printTable, spread } from '../lab.js'

const TURNS = 4
/** Every contender's turn has ended by then. */
const TURN_MS = 800

export async function scale(lab, entries, runs) {
  const counts = [10, 10_000]
  const cases = entries.flatMap((entry) => counts.map((count) => ({ ...entry, count })))
  const results = await interleave(cases, runs, ({ name, settings, count }) =>
    lab.visit(name, async ({ page, metrics }) => {
      const turn = async () => {
        await page.mouse.wheel(0, 100)
        await page.waitForTimeout(TURN_MS)
      }
      await page.evaluate((options) => window.mount(options), { ...settings, count })
      await page.mouse.move(400, 300)
      await page.waitForTimeout(1000)
      await turn()
      const before = await metrics()
      for (let i = 0; i < TURNS; i++) await turn()
      const after = await metrics()
      const shown = await page.evaluate("document.elementFromPoint(400, 300).closest('[id]').id")
      if (shown !== `page${TURNS + 1}`)
        throw new Error(
          `${name} shows ${shown} after ${TURNS + 1} notches, so it cannot be compared.`,
        )
      return ['ScriptDuration', 'TaskDuration'].map(
        (key) => ((after[key] - before[key]) * 1000) / TURNS,
      )
    }),
  )
  printTable('One notch, by the number of pages', [
    ['', 'pages', 'script, ms', 'main thread, ms'],
    ...cases.map(({ label, count }, i) => [
      label,
      count,
      ...[0, 1].map((column) => spread(results[i].map((row) => row[column]))),
    ]),
  ])
}
