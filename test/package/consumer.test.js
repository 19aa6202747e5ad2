import { expect } from '@playwright/test'
import { buildSync } from 'esbuild'
import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join, resolve } from 'node:path'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { launchChromium } from '../support/browsers.js'
import { install, pack, run } from './install.js'

const tarball = pack()
const react = (major) =>
  ['react', 'react-dom', '@types/react', '@types/react-dom'].map((name) => `${name}@${major}`)
const bundle = (folder, options) =>
  buildSync({ absWorkingDir: folder, bundle: true, write: false, jsx: 'automatic', ...options })
    .outputFiles[0].text
const SERVER_OUTPUT = '3 function 4\n'.repeat(2)

test('publint and are-the-types-wrong pass', () => {
  run('npx', ['publint', 'run', tarball, '--strict'])
  // A stylesheet and a plain script have no types.
  assert.match(
    run('npx', ['attw', tarball, '--exclude-entrypoints', 'styles.css', 'snappy-paginator.js']),
    /No problems found/,
  )
})

test("only the React entry says 'use client'", () => {
  const isClient = (name) =>
    /^["']use (strict["'];\s*["']use )?client/.test(readFileSync(`dist/${name}`, 'utf8'))
  assert.deepEqual(['index.js', 'index.cjs', 'core.js', 'effects.js', 'element.js'].map(isClient), [
    true,
    true,
    false,
    false,
    false,
  ])
})

test('each source of the maps is in the package, and none twice', () => {
  const root = join(install('consumer', [tarball]), 'node_modules/snappy-scroll-paginator')
  const maps = readdirSync(root, { recursive: true }).filter((path) => path.endsWith('.map'))
  assert.ok(maps.length > 50)
  for (const path of maps) {
    const { sources, sourcesContent } = JSON.parse(readFileSync(join(root, path), 'utf8'))
    for (const [i, source] of sources.entries())
      assert.equal(existsSync(join(root, path, '..', source)), sourcesContent[i] === null, source)
  }
})

test('the map of each minified file leads to the line of its source', () => {
  const text = 'snappy-announcer'
  for (const path of ['dist/element.js', 'dist/element.cjs', 'dist/snappy-paginator.js']) {
    const map = new SourceMap(JSON.parse(readFileSync(`${path}.map`, 'utf8')))
    const column = readFileSync(path, 'utf8').indexOf(text)
    const { originalSource, originalLine } = map.findEntry(0, column)
    assert.ok(originalSource, path)
    const lines = readFileSync(join('dist', originalSource), 'utf8').split('\n')
    assert.ok(lines[originalLine].includes(text), path)
  }
})

test('the package holds its docs, and llms.txt points to each', () => {
  const paths = run('tar', ['-tzf', tarball]).replaceAll('package/', '').split('\n')
  const linked = [...readFileSync('llms.txt', 'utf8').matchAll(/\]\((.*?)\)/g)].map(
    ([, path]) => path,
  )
  assert.deepEqual(paths.filter((path) => path.endsWith('.md')).sort(), linked.sort())
  assert.ok(paths.includes('llms.txt'))
})

for (const major of [18, 19]) {
  test(`the tarball type-checks, renders on a server and pages in a browser with React ${major}`, async (t) => {
    const folder = install('consumer', [tarball, ...react(major)])
    assert.equal(run('node', ['server.js'], folder), SERVER_OUTPUT)
    run(
      resolve('node_modules/.bin/tsc'),
      ['app.tsx', '--noEmit', '--strict', '--jsx', 'react-jsx', '--module', 'nodenext'],
      folder,
    )

    const browser = await launchChromium()
    t.after(() => browser.close())
    const page = await browser.newPage()
    const messages = []
    page.on(
      'console',
      (message) => /warn|error/.test(message.type()) && messages.push(message.text()),
    )
    await page.setContent('<div id="app"></div>')
    await page.addScriptTag({ content: bundle(folder, { entryPoints: ['app.tsx'] }) })
    await page.hover('#pager')
    await page.mouse.wheel(0, 100)
    await page.getByText('Next').click()
    await expect(page.locator('#pager')).toHaveJSProperty('scrollTop', 200)
    await expect(page.locator('#gallery')).toHaveJSProperty('scrollLeft', 500)
    assert.deepEqual(messages, [])
  })
}

test('without React, the other entries bundle; and unused parts drop out', () => {
  const folder = install('consumer', [tarball])
  const from = (contents) =>
    bundle(folder, {
      stdin: { contents, resolveDir: folder },
      format: 'esm',
      minify: true,
      external: ['react'],
    })
  const plain = ['core', 'effects', 'element'].map(
    (name) => `export * from 'snappy-scroll-paginator/${name}'`,
  )
  assert.doesNotMatch(from(plain.join('\n')), /["']react["']/)
  assert.doesNotMatch(
    from("export { Carousel } from 'snappy-scroll-paginator'"),
    /Scroll cancelled|data-snappy-effect|scrollbar-size|popstate|console/,
  )
  assert.throws(() => readFileSync(join(folder, 'node_modules/react/package.json')))
})

test('it installs from a git URL', () => {
  const folder = install('consumer', [
    `git+${pathToFileURL(resolve('.'))}#${run('git', ['rev-parse', 'HEAD']).trim()}`,
    ...react(19),
  ])
  assert.equal(run('node', ['server.js'], folder), SERVER_OUTPUT)
})
