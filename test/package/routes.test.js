import assert from 'node:assert/strict'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { gzipSync } from 'node:zlib'
import { install, pack, run } from './install.js'

const folder = install('routes-app', [pack(), 'next@16', 'react@19', 'react-dom@19'])

/** Builds the app, and gives the gzipped script that the shop loads beyond a page with no paginator. */
function weighShop() {
  run('node', ['node_modules/next/dist/bin/next', 'build'], folder)
  const [shop, plain] = ['shop', 'index'].map((route) => {
    const html = readFileSync(join(folder, `.next/server/app/${route}.html`), 'utf8')
    return [...new Set(html.match(/static\/chunks\/[^"\\]+\.js/g))]
      .map((path) => gzipSync(readFileSync(join(folder, '.next', path))).length)
      .reduce((sum, bytes) => sum + bytes)
  })
  return shop - plain
}

test('a route with a Carousel pays at most 12% for a pinned story on another route', (t) => {
  const beside = weighShop()
  rmSync(join(folder, 'app/story'), { recursive: true })
  const alone = weighShop()
  t.diagnostic(`${alone} bytes alone, ${beside} beside the story`)
  assert.ok(alone > 10_000 && beside <= alone * 1.12, `${alone} and ${beside} bytes`)
})
