// Writes the tables of docs/reference/*.md from the types and their doc comments. A page asks for a
// table with `<!-- generated: NAME -->` and `<!-- /generated -->`, and reference/tables.js defines
// it. With `--check`, nothing is written, and an outdated table is an error.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { exportedValues, sourceFiles } from './reference/read-source.js'
import { renderTable } from './reference/render.js'
import { TABLES } from './reference/tables.js'

const FOLDER = 'docs/reference'
const BLOCK = /(<!-- generated: (\w+) -->\n)[^]*?(<!-- \/generated -->)/g
const STYLING_NAME = /(?<![\w-])(?:data|--snappy)-[a-z][a-z-]*/g
/** `data-precedence` belongs to React. */
const INTERNAL_NAME = /^(data-snappy|--snappy-own|data-precedence$)/

const isCheck = process.argv.includes('--check')
const problems = new Set()
const unusedTables = new Set(Object.keys(TABLES))

function fillBlock(block, start, name, end) {
  if (!(name in TABLES)) {
    problems.add(`There is no table "${name}" in scripts/reference/tables.js.`)
    return block
  }
  unusedTables.delete(name)
  const table = renderTable(TABLES[name], (problem) => problems.add(problem))
  // Prettier would pad each cell to the width of the longest description.
  return `${start}<!-- prettier-ignore-start -->\n\n${table}\n\n<!-- prettier-ignore-end -->\n${end}`
}

function updatePage(path) {
  const before = readFileSync(path, 'utf8')
  const after = before.replace(BLOCK, fillBlock)
  if (after === before) return after
  if (isCheck) problems.add(`${path} is out of date. Run: node scripts/write-reference.js`)
  else writeFileSync(path, after)
  return after
}

/** The public `data-*` attributes and CSS variables that the source mentions. */
const stylingNames = () =>
  [...sourceFiles, 'styles.css']
    .flatMap((path) => readFileSync(path, 'utf8').match(STYLING_NAME) ?? [])
    .filter((name) => !INTERNAL_NAME.test(name))

const pages = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.md'))
  .map((name) => updatePage(join(FOLDER, name)))
const words = new Set(pages.join('\n').match(/[\w-]+/g))

for (const name of unusedTables) problems.add(`No page shows the table "${name}".`)
for (const name of [...exportedValues(), ...stylingNames()])
  if (!words.has(name)) problems.add(`No page in ${FOLDER} mentions ${name}.`)

for (const problem of problems) console.error(problem)
process.exitCode = problems.size ? 1 : 0
