// Tells how far the recogniser's constants are from a cliff: npm run bench:margins
// Each is set a tenth lower and a tenth higher, and all recordings are replayed.
import { buildSync } from 'esbuild'
import { readFileSync } from 'node:fs'
import { isPagedRight } from './judge.cjs'
import { printTable } from './lab.js'
import { readTraces } from './measures/accuracy.js'

const TRACES = process.env.WHEEL_TRACES ?? '../shared/wheel-traces'
const traces = readTraces(TRACES).filter((trace) => !trace.ctrlKey)
const names = [...readFileSync('src/wheel/constants.ts', 'utf8').matchAll(/const (\w+) =/g)].map(
  ([, name]) => name,
)
const [{ text: code }] = buildSync({
  entryPoints: ['test/support/recognize.ts'],
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles

/** The names of the recordings that go wrong with one constant scaled. */
async function missesWith(name, factor) {
  const changed = code.replace(`var ${name} = `, `var ${name} = ${factor} * `)
  const { recognize, movesOn } = await import(`data:text/javascript,${encodeURIComponent(changed)}`)
  const isRight = (trace) => {
    const turns = recognize(trace.events, { deltaMode: trace.deltaMode })
    const { axis } = trace.expect
    return isPagedRight(trace, movesOn(axis, turns), movesOn(axis === 'X' ? 'Y' : 'X', turns))
  }
  return traces.filter((trace) => !isRight(trace)).map((trace) => trace.name)
}

const asTuned = await missesWith(names[0], 1)
console.log(`As tuned, ${asTuned.length} of ${traces.length} go wrong: ${asTuned.join(', ')}`)
const rows = []
for (const name of names) {
  const lost = [await missesWith(name, 0.9), await missesWith(name, 1.1)].map((misses) =>
    misses.filter((miss) => !asTuned.includes(miss)),
  )
  if (lost.flat().length) rows.push([name, ...lost.map((list) => list.join(', ') || '–')])
}
printTable(`Further misses, with one of ${names.length} constants changed`, [
  ['', '10% lower', '10% higher'],
  ...rows,
])
