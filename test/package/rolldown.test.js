// What a route loads when another route uses more of the package. Rolldown is Vite's bundler.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { gzipSync } from 'node:zlib'
import { rolldown } from 'rolldown'
import { install, pack } from './install.js'

const folder = install('routes-app', [pack()])

const ROUTES = {
  stateless: 'SnappyScrollPaginator',
  core: 'Axis, SnappyScrollPaginator, withPaginationState, withScrollTo, animatedScrollTo',
  carousel: 'Carousel',
  fullPage: 'FullPage',
  sections: 'SnapSections',
  story: 'FullPage, withEffects, withMedia, withPin, withSteps',
}
const fileOf = (route) => join(folder, `${route}.js`)
for (const [route, names] of Object.entries(ROUTES))
  writeFileSync(fileOf(route), `export { ${names} } from 'snappy-scroll-paginator'`)

/** Builds the routes together, and gives the gzipped bytes of all chunks that the first one loads. */
async function weigh(...routes) {
  const bundle = await rolldown({
    input: Object.fromEntries(routes.map((route) => [route, fileOf(route)])),
    external: /^react/,
    platform: 'browser',
    logLevel: 'silent',
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
  })
  const { output } = await bundle.generate({ minify: true })
  const loaded = new Set(output.filter(({ name, isEntry }) => isEntry && name === routes[0]))
  for (const { imports } of loaded)
    for (const chunk of output) if (imports.includes(chunk.fileName)) loaded.add(chunk)
  return [...loaded].reduce((sum, { code }) => sum + gzipSync(code).length, 0)
}

test('SnapSections weighs no more than FullPage', async () => {
  const [sections, fullPage] = [await weigh('sections'), await weigh('fullPage')]
  assert.ok(sections > 5000 && sections <= fullPage, `${sections} and ${fullPage} bytes`)
})

for (const [route, other, limit] of [
  ['stateless', 'carousel', 1.3],
  ['core', 'carousel', 1.3],
  ['carousel', 'story', 1.12],
])
  test(`the ${route} route loads at most ${limit} times its weight beside the ${other} route`, async (t) => {
    const [alone, beside] = [await weigh(route), await weigh(route, other)]
    t.diagnostic(`${alone} bytes alone, ${beside} beside it: ${(beside / alone).toFixed(2)}`)
    assert.ok(alone > 5000 && beside <= alone * limit, `${alone} and ${beside} bytes`)
  })
