// Tests the built docs site. Run `npm run build:docs` first.
import AxeBuilder from '@axe-core/playwright'
import { transformSync } from 'esbuild'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { serve } from '../support/serve.js'
import { expect, sleep, test as base } from './fixture'

const DIST = 'docs/.vitepress/dist'
const PHONE = { width: 390, height: 800 }
const DESKTOP = { width: 1280, height: 800 }

const files = existsSync(DIST) ? readdirSync(DIST, { recursive: true, encoding: 'utf8' }) : []
const pages = files.filter((path) => path.endsWith('.html') && !/^(live\/|files\/|404)/.test(path))
const examples = readdirSync('storybook/examples')
  .filter((name) => name.endsWith('.tsx'))
  .map((name) => basename(name, '.tsx'))
  .concat('WheelInspector')
const read = (path) => readFileSync(`${DIST}/${path}`, 'utf8')

/** Each test fails on a console error, a missing file or a request to another host. */
const test = base.extend({
  async site({ ui }, provide) {
    const server = await serve({ '/': read('index.html') }, { folder: DIST })
    const { page } = ui
    const problems = []
    const report = (text) => problems.push(`${page.url()}: ${text}`)
    page.on('console', (message) => message.type() === 'error' && report(message.text()))
    page.on('pageerror', (error) => report(error.message))
    page.on('response', (response) => response.status() >= 400 && report(response.url()))
    page.on('request', (request) => request.url().startsWith(server.url) || report(request.url()))
    await ui.resize(DESKTOP)
    await provide({
      page,
      url: server.url,
      async open(path) {
        await page.goto(`${server.url}/${path}`)
        if (!/^(live|files)\//.test(path))
          await page.waitForFunction(() => document.querySelector('#app').__vue_app__)
      },
    })
    await page.goto('about:blank')
    server.close()
    expect(problems).toEqual([])
  },
})

const overflowOf = (page) =>
  page.evaluate('document.documentElement.scrollWidth - document.documentElement.clientWidth')

/** stories.spec.ts runs axe on the examples, so this leaves the frames out. */
async function violationsOf(page) {
  const axe = new AxeBuilder({ page }).setLegacyMode()
  const { violations } = await axe
    .options({ iframes: false, resultTypes: ['violations'] })
    .analyze()
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)
}

test('no link or anchor of the docs site is dead', () => {
  expect(pages.length, 'Run npm run build:docs first.').toBeGreaterThan(50)
  const html = new Map(pages.map((path) => [path, read(path)]))
  const dead = []
  for (const [from, text] of html)
    for (const [, href] of text.matchAll(/<(?:a|img)\b[^>]* (?:href|src)="([^"]+)"/g)) {
      const url = new URL(href, `http://127.0.0.1/${from}`)
      if (url.host !== '127.0.0.1') continue
      const path = url.pathname.slice(1) || 'index.html'
      const id = decodeURIComponent(url.hash.slice(1))
      if (!files.includes(path) || (id && !html.get(path)?.includes(` id="${id}"`)))
        dead.push(`${from}: ${href}`)
    }
  expect(dead).toEqual([])
})

test('the sidebar lists each page, and the list of examples has each example', () => {
  const list = read('examples.html')
  const unlisted = pages.filter((path) => path !== 'index.html' && !list.includes(`/${path}"`))
  expect(unlisted).toEqual([])
})

test('each page of the docs loads with no error, and fits a phone', async ({ site }) => {
  test.slow()
  await site.page.setViewportSize(PHONE)
  // The pages in examples/ have one template.
  for (const path of pages.filter((one) => !/^examples\/(?!Lightbox)/.test(one))) {
    await site.open(path)
    expect.soft(await overflowOf(site.page), path).toBe(0)
  }
})

for (const colorScheme of ['light', 'dark'])
  test(`each kind of page passes axe in the ${colorScheme} theme`, async ({ site }) => {
    test.slow()
    const { page } = site
    await page.emulateMedia({ colorScheme })
    for (const [path, viewport] of [
      ['', DESKTOP],
      ['autoplay.html', DESKTOP],
      ['examples/Thumbnails.html', PHONE],
      ['reference/dots.html', PHONE],
      ['reference/dots.html', DESKTOP],
    ]) {
      await page.setViewportSize(viewport)
      await site.open(path)
      await expect(page.locator('html.dark')).toHaveCount(colorScheme === 'dark' ? 1 : 0)
      if (path.startsWith('examples/')) await page.locator('.live-example pre').waitFor()
      expect.soft(await violationsOf(page), path).toEqual([])
    }
    await page.getByRole('button', { name: 'Search' }).click()
    await page.locator('#localsearch-input').fill('onRefuse')
    await page.locator('.VPLocalSearchBox .result').first().waitFor()
    expect(await violationsOf(page), 'search').toEqual([])
  })

test('search finds a prop by its name, and leads to its row in the reference', async ({ site }) => {
  const { page } = site
  await site.open('')
  for (const prop of ['itemsPerPage', 'onRefuse']) {
    await page.getByRole('button', { name: 'Search' }).click()
    await page.locator('#localsearch-input').fill(prop)
    const results = page.getByRole('option')
    await expect(results.first()).toHaveAttribute('href', new RegExp(`^/reference/.*${prop}$`, 'i'))
    await results.and(page.locator(`[href="/reference/carousel.html#row-${prop}"]`)).click()
    await expect(page.locator(`#row-${prop}`)).toBeInViewport()
  }
})

test('each example runs as a page of its own, and has a complete source', async ({ site }) => {
  test.slow()
  const { page } = site
  await page.setViewportSize(PHONE)
  for (const name of examples) {
    await site.open(`live/${name}.html`)
    await page.locator('#root > *').first().waitFor({ state: 'attached' })
    await expect(page.locator('h1').first(), name).toBeAttached()
    await expect.poll(() => overflowOf(page), name).toBe(0)
    const source = await page.evaluate(
      (html) => new DOMParser().parseFromString(html, 'text/html').querySelector('pre').textContent,
      read(`live/${name}.source.txt`),
    )
    expect(transformSync(source, { loader: 'tsx' }).code, name).toContain('const css =')
    expect(source, name).not.toMatch(/(from|import) '\./)
  }
})

test('the plain HTML example runs on the site', async ({ site }) => {
  await site.open('files/examples/plain.html#shelf')
  await site.page.getByRole('button', { name: 'Next' }).click()
  await expect(site.page.locator('[data-paginator-current]')).toHaveText('2')
})

test('the copy button copies an example with its CSS', async ({ site }) => {
  const { page } = site
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await site.open('examples.html')
  await page.getByRole('link', { name: 'Product shelf' }).click()
  await page.locator('.live-example button.copy').click()
  await page.locator('.live-example button.copied').waitFor()
  const text = await page.evaluate('navigator.clipboard.readText()')
  expect(text).toContain('function ProductShelf')
  expect(text).toContain(readFileSync('storybook/examples/ProductShelf.css', 'utf8').trim())
  expect(text).toContain(`${site.url}/live/pictures/`)
})

test('the pager on the home page says how to use keys, and keeps its deep link', async ({
  site,
}) => {
  const { page } = site
  const frame = page.frameLocator('.live-example iframe')
  const address = page.locator('.live-address')
  await site.open('')
  await frame.locator('#start').waitFor()
  await expect(page.getByText('Keys work after you click the example')).toBeInViewport()
  await page.getByRole('button', { name: 'Use the keyboard' }).click()
  await expect(page.getByText('Keys now go to the example')).toBeVisible()
  await page.keyboard.press('PageDown')
  await expect(address).toHaveText('/LandingPage.html#route')

  await page.evaluate('scrollTo(0, 0)')
  await page.reload()
  const topOfRoute = () =>
    frame.locator('#route').evaluate((node) => Math.round(node.getBoundingClientRect().top))
  await expect.poll(topOfRoute).toBe(0)
  await sleep(400)
  await expect(address).toHaveText('/LandingPage.html#route')
  expect(await page.evaluate('scrollY'), 'The frame must not scroll the docs.').toBe(0)

  await page.getByRole('link', { name: 'Open as a page' }).click()
  await expect(page).toHaveURL(`${site.url}/live/LandingPage.html#route`)
})

test('a standalone example takes keys at once, and keeps its deep link', async ({ site }) => {
  const { page } = site
  await site.open('live/LandingPage.html#prints')
  await expect(page.locator('#prints')).toBeInViewport({ ratio: 0.99 })
  await page.keyboard.press('PageDown')
  await expect(page).toHaveURL(/#join$/)
  await page.reload()
  await expect(page.locator('#join')).toBeInViewport({ ratio: 0.99 })
})
