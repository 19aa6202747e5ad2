// Type-checks each TypeScript sample in the README and the docs, as a module of its own.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, sep } from 'node:path'

const OUT = 'test-results/samples'
rmSync(OUT, { recursive: true, force: true })
mkdirSync(OUT, { recursive: true })

let count = 0
for (const path of [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md') && !name.startsWith('.vitepress'))
    .map((name) => join('docs', name)),
]) {
  const text = readFileSync(path, 'utf8')
  for (const { 1: code, index } of text.matchAll(/^```(?:tsx?|jsx?)\n([^]*?)^```/gm)) {
    // The package test builds this one, with Next.js installed.
    if (code.includes("from 'next/")) continue
    // Blank lines keep the compiler's line numbers the same as the document's.
    const padding = text.slice(0, index).replace(/[^\n]/g, '')
    const name = path.split(sep).join('-')
    writeFileSync(join(OUT, `${name}.${++count}.tsx`), `${padding}\n${code}\nexport {}`)
  }
}

const include = ['*.tsx', '../../src/**/*.d.ts', '../../storybook/css.d.ts']
writeFileSync(
  join(OUT, 'tsconfig.json'),
  JSON.stringify({ extends: '../../tsconfig.json', include, exclude: [] }),
)
const { status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', OUT], {
  stdio: 'inherit',
})
console.log(`${count} samples checked`)
process.exit(count ? status : 1)
