// Packs the package once, and runs the package tests on that: npm run test:package [-- FILE...]
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const folder = mkdtempSync(join(tmpdir(), 'tarball-'))
execFileSync('npm', ['pack', '--silent', '--pack-destination', folder])
const all = readdirSync('test/package')
  .filter((name) => name.endsWith('.test.js'))
  .map((name) => join('test/package', name))
const files = process.argv.length > 2 ? process.argv.slice(2) : all

const { status } = spawnSync(process.execPath, ['--test', '--test-concurrency=2', ...files], {
  stdio: 'inherit',
  env: { ...process.env, TARBALL: join(folder, readdirSync(folder)[0]) },
})
rmSync(folder, { recursive: true })
process.exit(status)
