// Tells how far the recogniser's constants are from a cliff: npm run bench:margins
// Each is set a tenth lower and a tenth higher, and all recordings are replayed.
import { missesWith, names, traces } from './constants.js'
import { printTable } from './lab.js'

const namesOf = (factors) => missesWith(factors).map((trace) => trace.name)

const asTuned = namesOf({})
console.log(`As tuned, ${asTuned.length} of ${traces.length} go wrong: ${asTuned.join(', ')}`)
const rows = []
for (const name of names) {
  const lost = [0.9, 1.1].map((factor) =>
    namesOf({ [name]: factor }).filter((miss) => !asTuned.includes(miss)),
  )
  if (lost.flat().length) rows.push([name, ...lost.map((list) => list.join(', ') || '–')])
}
printTable(`Further misses, with one of ${names.length} constants changed`, [
  ['', '10% lower', '10% higher'],
  ...rows,
])
