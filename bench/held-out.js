// Judges each recorder's traces with constants chosen on the others' alone: npm run bench:held-out
import { missesWith, names, traces } from './constants.js'
import { printTable } from './lab.js'

/** From half to twice a constant's value. */
const FACTORS = Array.from({ length: 13 }, (_, i) => 2 ** ((i - 6) / 6))

/** A file of a mixed folder is named after its recorder. */
function recorderOf({ group, name }) {
  if (group === 'devices') return 'wheel-gestures'
  return group.endsWith('swipe-runs') ? 'wheel-indicator' : name.split('-')[0]
}

/** Sets each constant in turn to the middle of the values that page the most traces right. */
function choose(known) {
  const factors = {}
  for (const name of names) {
    const misses = FACTORS.map((factor) => missesWith({ ...factors, [name]: factor }, known).length)
    const best = FACTORS.filter((_, i) => misses[i] === Math.min(...misses))
    factors[name] = best[best.length >> 1]
  }
  return factors
}

const rows = [...new Set(traces.map(recorderOf))].map((recorder) => {
  const own = traces.filter((trace) => recorderOf(trace) === recorder)
  const others = traces.filter((trace) => !own.includes(trace))
  const rightWith = (factors) => own.length - missesWith(factors, own).length
  return [recorder, own.length, rightWith({}), rightWith(choose(others))]
})
const sumOf = (column) => rows.reduce((sum, row) => sum + row[column], 0)
printTable(`Traces paged right, with ${names.length} constants`, [
  ['recorder', 'traces', 'as tuned', 'held out'],
  ...rows,
  ['all', ...[1, 2, 3].map(sumOf)],
])
