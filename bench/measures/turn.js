// What one page turn costs.
import { interleave, printTable, spread } from '../lab.js'
import { afterWarmUp, swipe, traced } from './swipe.js'

/** Layouts and style recalculations that ran inside a wheel or scroll listener, or an animation frame. */
function countForced(events, name) {
  const scripts = events.filter(
    (event) =>
      event.name === 'FireAnimationFrame' || /^(wheel|scroll)$/.test(event.args?.data?.type),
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
      const events = await traced(lab, tools)
      return [
        (after.ScriptDuration - before.ScriptDuration) * 1000,
        (after.TaskDuration - before.TaskDuration) * 1000,
        (await page.evaluate('renders')) - renders,
        countForced(events, 'Layout'),
        countForced(events, 'UpdateLayoutTree'),
      ]
    }),
  )
  printTable('One swipe', [
    ['', 'script, ms', 'main thread, ms', 'page renders', 'forced layouts', 'forced restyles'],
    ...entries.map(({ label }, i) => [
      label,
      ...[1, 0, 0, 0, 0].map((digits, column) =>
        spread(
          results[i].map((row) => row[column]),
          digits,
        ),
      ),
    ]),
  ])
}
