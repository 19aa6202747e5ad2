import { expect } from '@playwright/test'
import { buildSync } from 'esbuild'
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { launchChromium } from '../support/browsers.js'
import { serve } from '../support/serve.js'
import { install, pack, run } from './install.js'

const tarball = pack()
const REACT = ['react@19', 'react-dom@19']

/** Opens a page of a server, and collects what it complains of. */
async function visit(t, server) {
  const browser = await launchChromium()
  t.after(() => Promise.all([browser.close(), server.close()]))
  const page = await browser.newPage({ viewport: { width: 800, height: 600 } })
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  await page.goto(server.url)
  return { page, errors }
}

test("users' tests page under Vitest, with jsdom and with happy-dom", () => {
  const testing = [
    'vitest@4',
    'jsdom@26',
    'happy-dom@20',
    '@testing-library/react@16',
    '@testing-library/dom@10',
  ]
  const folder = install('vitest', [tarball, ...REACT, ...testing])
  for (const environment of ['jsdom', 'happy-dom'])
    assert.match(
      run('npx', ['vitest', 'run', '--no-color', '--environment', environment], folder),
      /5 passed/,
    )
})

test('the element works in Vue, and has a manifest', async (t) => {
  const folder = install('vue', [tarball, 'vue@3'])
  const [{ text }] = buildSync({
    absWorkingDir: folder,
    entryPoints: ['app.js'],
    bundle: true,
    write: false,
  }).outputFiles
  const server = await serve({
    '/': '<div id="app"></div><script src="/app.js"></script>',
    '/app.js': text,
  })
  const { page, errors } = await visit(t, server)
  await expect(page.locator('#i1')).toHaveJSProperty('offsetWidth', 300)
  await page.getByText('Change').click()
  await expect(page.locator('#i1')).toHaveJSProperty('offsetWidth', 150)
  await page.hover('#c')
  await page.mouse.wheel(100, 0)
  await expect(page.locator('output')).toHaveText('1')
  assert.deepEqual([await page.evaluate('c.drag'), errors], [false, []])

  const root = join(folder, 'node_modules/snappy-scroll-paginator')
  const read = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'))
  const [{ tagName, attributes }] = read(read('package.json').customElements).modules[0]
    .declarations
  assert.equal(tagName, 'snappy-paginator')
  assert.deepEqual(
    attributes.filter(({ description }) => !description),
    [],
  )
  assert.equal(
    attributes.find(({ name }) => name === 'align').type.text,
    "'start' | 'center' | 'end'",
  )
})

test('the element and the islands work in Astro', async (t) => {
  const folder = install('astro', [tarball, ...REACT, 'astro@5', '@astrojs/react@4'])
  run('npx', ['astro', 'build'], folder)
  const html = readFileSync(join(folder, 'dist/index.html'), 'utf8')
  const { page, errors } = await visit(
    t,
    await serve({ '/': html }, { folder: join(folder, 'dist') }),
  )
  await page.locator('#pages [data-active] #shelf [data-active]').first().waitFor()
  await page.hover('#shelf')
  await page.mouse.wheel(100, 0)
  await expect(page.locator('#third')).toBeInViewport({ ratio: 0.99 })
  await page.keyboard.press('PageDown')
  await expect(page.locator('#pages')).toHaveJSProperty('scrollTop', 600)
  await page.locator('#island').press('ArrowRight')
  await expect(page.locator('#last')).toBeInViewport({ ratio: 0.99 })
  assert.deepEqual(errors, [])
})
