// The recogniser with other constants, for judging how well its own are chosen.
import { buildSync } from 'esbuild'
import { readFileSync } from 'node:fs'
import { isPagedRight } from './judge.cjs'
import { readTraces } from './measures/accuracy.js'

const TRACES = process.env.WHEEL_TRACES ?? '../shared/wheel-traces'

/** Pinches never reach the recogniser. */
export const traces = readTraces(TRACES).filter((trace) => !trace.ctrlKey)

export const names = [
  ...readFileSync('src/wheel/constants.ts', 'utf8').matchAll(/const (\w+) =/g),
].map(([, name]) => name)

const [{ text }] = buildSync({
  entryPoints: ['test/support/recognize.ts'],
  bundle: true,
  globalName: 'built',
  write: false,
}).outputFiles
const code = names.reduce(
  (source, name) => source.replace(`var ${name} = `, `var ${name} = (factors.${name} ?? 1) * `),
  text,
)
const build = new Function('factors', `${code}; return built`)

/** The traces that go wrong with the named constants scaled. */
export function missesWith(factors, judged = traces) {
  const { recognize, movesOn } = build(factors)
  return judged.filter((trace) => {
    const turns = recognize(trace.events, { deltaMode: trace.deltaMode, hasMomentumFlag: true })
    const { axis } = trace.expect
    return !isPagedRight(trace, movesOn(axis, turns), movesOn(axis === 'X' ? 'Y' : 'X', turns))
  })
}
