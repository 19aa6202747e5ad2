import { expect } from '@playwright/test'
import { transformSync } from 'esbuild'
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { after, test } from 'node:test'
import { launchChromium } from '../support/browsers.js'
import { sampleOf } from '../support/samples.js'
import { install, pack, run } from './install.js'

// The app has a `basePath`, trailing slashes and locales: see its next.config.js.
const URL = 'http://127.0.0.1:4175/base/'
const NEXT = 'node_modules/next/dist/bin/next'
const folder = install('next-app', [
  pack(),
  'next@16',
  'react@19',
  'react-dom@19',
  'tailwindcss@4',
  '@tailwindcss/postcss@4',
])
writeFileSync(
  join(folder, 'pages-router.js'),
  transformSync(sampleOf('routers', 'pagesRouter'), { loader: 'ts' }).code,
)
run('node', [NEXT, 'build'], folder)
const server = spawn('node', [NEXT, 'start', '-H', '127.0.0.1', '-p', '4175'], {
  cwd: folder,
  stdio: 'ignore',
})
const browser = await launchChromium()
after(() => Promise.all([server.kill(), browser.close()]))
await expect
  .poll(
    () =>
      fetch(URL).then(
        ({ ok }) => ok,
        () => false,
      ),
    { timeout: 30_000 },
  )
  .toBe(true)

/** Opens the page with its scripts held back until `hydrate` is called. */
async function open(hash = '') {
  const page = await browser.newPage({ viewport: { width: 800, height: 600 } })
  const messages = []
  let release
  const released = new Promise((resolve) => (release = resolve))
  page.on(
    'console',
    (message) => /warn|error/.test(message.type()) && messages.push(message.text()),
  )
  page.on('pageerror', (error) => messages.push(error.message))
  await page.route('**/*.js', (route) => released.then(() => route.continue()))
  // The Pages Router's scripts are deferred, and so hold up the document.
  await page.goto(URL + hash, {
    waitUntil: hash.includes('story') ? 'commit' : 'domcontentloaded',
  })
  await page.mouse.move(400, 400)
  const hydrate = async () => {
    release()
    await page.locator('[data-snappy] > [data-active]').first().waitFor()
    await page.waitForTimeout(300)
  }
  return { page, messages, hydrate }
}

test("the server's HTML is laid out, and hydrates with no warning and no shift", async () => {
  const { page, messages, hydrate } = await open()
  const boxes = () =>
    page.$$eval('section, footer, #a, #c, button', (nodes) =>
      nodes.map((node) => Object.values(node.getBoundingClientRect().toJSON()).map(Math.round)),
    )
  await expect(page.locator('#pages > [data-control=dots] > button')).toHaveCount(4)
  assert.deepEqual(await page.locator('#work').boundingBox(), {
    x: 0,
    y: 600,
    width: 800,
    height: 600,
  })
  const before = await boxes()
  await page.evaluate(() => {
    window.shifts = []
    new PerformanceObserver((list) =>
      window.shifts.push(...list.getEntries().map(({ value }) => value)),
    ).observe({ type: 'layout-shift' })
  })
  await hydrate()
  assert.deepEqual([await boxes(), await page.evaluate('shifts'), messages], [before, [], []])

  await page.getByText('More').click()
  await expect(page.locator('#d')).toHaveAttribute('data-active')
  await page.mouse.wheel(0, 100)
  await expect(page).toHaveURL(`${URL}#work`)
  await page.goBack()
  await expect(page.locator('#pages')).toHaveJSProperty('scrollTop', 0)
})

test('it scrolls before any script runs, and hydration keeps the place', async () => {
  const { page, hydrate } = await open()
  await page.mouse.wheel(0, 500)
  await expect(page.locator('#pages')).toHaveJSProperty('scrollTop', 600)
  await hydrate()
  await expect(page.locator('#work')).toHaveAttribute('data-active')
  await expect(page.locator('#pages')).toHaveJSProperty('scrollTop', 600)
})

test('a deep link opens on its page', async () => {
  const { page, hydrate } = await open('#about')
  await hydrate()
  await expect(page.locator('#about')).toHaveAttribute('data-active')
  await expect(page.locator('#pages')).toHaveJSProperty('scrollTop', 1200)
})

test("a router's link works again after paging away", async () => {
  const { page, hydrate } = await open()
  await hydrate()
  for (let i = 0; i < 2; i++) {
    await page.getByRole('link', { name: 'About' }).click()
    await expect(page.locator('#pages')).toHaveJSProperty('scrollTop', 1200)
    await page.waitForTimeout(300)
    await page.mouse.wheel(0, -100)
    await expect(page).toHaveURL(`${URL}#work`)
    await expect(page.locator('#pages')).toHaveJSProperty('scrollTop', 600)
  }
})

test('under a nonce and Trusted Types, the HTML is laid out and the mounted page works', async () => {
  const { page, hydrate } = await open('strict/')
  const widthOf = async (id) => (await page.locator(id).boundingBox()).width
  assert.equal((await page.locator('#pages').boundingBox()).height, 600)
  await hydrate()
  assert.equal(await widthOf('#a'), (await widthOf('#shelf')) / 2)
  await page.mouse.wheel(0, 100)
  await expect(page.locator('#pages')).toHaveJSProperty('scrollTop', 600)
})

test("nothing in a shop's page moves at hydration, or shifts as its hero plays", async () => {
  const { page, messages, hydrate } = await open('shop/')
  const boxes = () =>
    page.$$eval('#photo2, #new0, #new3, #sale0, #sale2, footer, button', (nodes) =>
      nodes.map((node) => Object.values(node.getBoundingClientRect().toJSON()).map(Math.round)),
    )
  await expect(page.locator('#photo2')).toBeInViewport({ ratio: 1 })
  const before = await boxes()
  await page.evaluate(() => {
    window.score = window.turns = 0
    new PerformanceObserver((list) => {
      for (const { value } of list.getEntries()) window.score += value
    }).observe({ type: 'layout-shift', buffered: true })
    new MutationObserver(() => window.turns++).observe(document.getElementById('hero0'), {
      attributeFilter: ['data-active'],
    })
  })
  await hydrate()
  assert.deepEqual([await boxes(), messages], [before, []])
  await page.waitForFunction('turns > 5')
  assert.ok((await page.evaluate('score')) < 0.005, `It shifted by ${await page.evaluate('score')}`)
})

for (const path of ['story/?from=mail', 'de/story/?from=mail'])
  test(`with its adapter, the Pages Router keeps the URL ${path} and comes back to the section that was left`, async () => {
    const { page, hydrate } = await open(path)
    await hydrate()
    await page.keyboard.press('End')
    await expect(page).toHaveURL(`${URL}${path}#c`)
    await page.getByText('Away').click()
    await expect(page.locator('h1')).toHaveText('Elsewhere')
    await page.goBack()
    await expect(page.locator('#c')).toHaveAttribute('data-active')
    await expect(page).toHaveURL(`${URL}${path}#c`)
    await page.getByText('Second').click()
    await expect(page.locator('#b')).toHaveAttribute('data-active')
  })
