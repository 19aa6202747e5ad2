import AxeBuilder from '@axe-core/playwright'
import { buildSync } from 'esbuild'
import { existsSync, readFileSync } from 'node:fs'
import { sequence, swipe } from '../support/devices'
import { expect, ORIGIN, sleep, SWIPE, test } from './fixture'

const INDEX = 'storybook-static/index.json'
const entries = existsSync(INDEX)
  ? Object.values(JSON.parse(readFileSync(INDEX, 'utf8')).entries)
  : []
const stories = entries.map(({ id }) => id)

const overflowOf = (ui) =>
  ui.run('document.documentElement.scrollWidth - document.documentElement.clientWidth')

/** Bundles a story's code as a reader's project would, and renders it on an empty page. */
async function paste(ui, code) {
  const [{ text }] = buildSync({
    stdin: {
      contents: `${code.replace(/export default (function App)?/, (_, named) => named ?? 'const App = ')}
        import { createRoot } from 'react-dom/client'
        createRoot(document.body.appendChild(document.createElement('div'))).render(<App />)`,
      loader: 'tsx',
      resolveDir: '.',
    },
    bundle: true,
    write: false,
    jsx: 'automatic',
    tsconfigRaw: {},
    loader: { '.css': 'empty' },
    define: { 'process.env.NODE_ENV': '"development"' },
  }).outputFiles
  await ui.goto(`${ORIGIN}/blank`)
  await ui.page.addScriptTag({ content: text })
}

async function open(ui, id, hash = '') {
  await ui.goto(`${ORIGIN}/iframe.html?id=${id}${hash}`)
  await ui.page.locator('#storybook-root h1').first().waitFor()
  await sleep(300)
}

test('the stories are built', () => {
  expect(stories.length, 'Run npm run build:storybook first.').toBeGreaterThan(10)
})

for (const id of stories) {
  test(`${id} passes axe, fits a phone, loads nothing from elsewhere, and its code runs`, async ({
    ui,
  }) => {
    const problems = []
    ui.page.on(
      'console',
      (message) => message.text().startsWith('snappy') && problems.push(message.text()),
    )
    ui.page.on('response', (response) => response.status() === 404 && problems.push(response.url()))
    ui.page.on('pageerror', (error) => problems.push(error.message))
    ui.page.on(
      'request',
      (request) => request.url().startsWith(ORIGIN) || problems.push(request.url()),
    )
    await open(ui, id)
    const { violations } = await new AxeBuilder({ page: ui.page }).analyze()
    await ui.resize({ width: 390, height: 700 })
    await expect.poll(() => overflowOf(ui)).toBe(0)

    const code = await ui.run(() => {
      const { parameters, initialArgs } = window.__STORYBOOK_PREVIEW__.currentRender.story
      return (
        parameters.docs.source.code ?? parameters.docs.source.transform('', { args: initialArgs })
      )
    })
    await paste(ui, code)
    await ui.page.locator('[tabindex="0"]').first().waitFor({ state: 'attached' })
    expect([...problems, ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)]).toEqual(
      [],
    )
  })
}

test('the landing page opens on a deep link, and its menu works', async ({ ui }) => {
  await open(ui, 'fullpage--landing-page', '#join')
  await expect(ui.page.locator('#join')).toBeInViewport({ ratio: 0.99 })
  await ui.page.getByRole('link', { name: 'Prints', exact: true }).click()
  await expect(ui.page.locator('#prints')).toBeInViewport({ ratio: 0.99 })
})

for (const [input, viewport, forward] of [
  ['the wheel', { width: 1280, height: 800 }, (ui) => ui.wheel(SWIPE.down, [300, 250])],
  ['a key', { width: 844, height: 390 }, (ui) => ui.press('PageDown')],
  ['touch', { width: 390, height: 844 }, (ui) => ui.touch([200, 600], [0, -250])],
])
  test.describe(() => {
    test.use({ emulate: { hasTouch: input === 'touch' } })

    test(`ScrollTrigger and Motion advance as ${input} moves the marketing page`, async ({
      ui,
    }) => {
      await ui.resize(viewport)
      await open(ui, 'snapsections--marketing-page')
      const read = (selector, property) =>
        ui.page.$eval(selector, (node, name) => getComputedStyle(node)[name], property)
      // Motion scales the header's bar. ScrollTrigger raises the cards and draws the trail.
      const bar = async () => parseFloat((await read('.cairn-progress', 'transform')).slice(7))
      const card = async () => parseFloat((await read('#features li', 'transform')).split(',')[5])
      const trail = async () => 1 - parseFloat(await read('.cairn-trail', 'strokeDashoffset'))
      const scrolled = () =>
        ui.run('scrollY / (document.documentElement.scrollHeight - innerHeight)')
      const moveTo = async (id) => {
        await forward(ui)
        // A section stops below the header, which is 56 px tall.
        await expect
          .poll(async () => (await ui.page.locator(id).boundingBox()).y)
          .toBeCloseTo(56, 0)
        await expect.poll(bar).toBeCloseTo(await scrolled(), 2)
        await sleep(300)
      }

      expect([await bar(), await card(), await trail()]).toEqual([0, 60, 0])
      await moveTo('#features')
      expect([await card(), await trail()]).toEqual([0, 0])
      await moveTo('#tour')
      const drawn = await trail()
      expect(drawn).toBeGreaterThan(0.05)
      // The tall section scrolls normally, so the next gesture draws only a part of the trail.
      await forward(ui)
      await expect.poll(trail).toBeGreaterThan(drawn + 0.05)
      await expect(ui.page.locator('#routes')).not.toBeInViewport()
    })
  })

test('the inspector saves the recorded events in the trace format', async ({ ui }) => {
  await open(ui, 'tools--wheel-inspector')
  await ui.page.evaluate(() => {
    window.received = []
    addEventListener('wheel', ({ deltaY }) => window.received.push(deltaY), true)
  })
  const events = sequence(swipe({ coast: 400 }), 60, SWIPE.up)
  const deltasOf = (list) => list.map(([, , y]) => y)
  const sum = (deltas) => deltas.reduce((total, y) => total + y, 0)
  const received = () => ui.page.evaluate('received')
  await ui.wheel(events, [300, 250])
  // A busy browser delays and merges events, even across a change of direction, but keeps their sum.
  await expect.poll(async () => sum(await received())).toBe(sum(deltasOf(events)))
  const [download] = await Promise.all([
    ui.page.waitForEvent('download'),
    ui.page.getByText('Save recording').click(),
  ])
  const trace = JSON.parse(readFileSync(await download.path(), 'utf8'))
  expect(trace).toMatchObject({
    deltaMode: 0,
    ctrlKey: false,
    expect: { axis: 'Y', moves: [1, -1] },
  })
  expect(deltasOf(trace.events)).toEqual(await received())
})

test('Storybook opens on the landing page, and a story shows its code', async ({ ui }) => {
  await ui.resize({ width: 1280, height: 800 })
  await ui.goto(`${ORIGIN}/index.html`)
  await expect(ui.page.frameLocator('iframe').getByText('Walk until the signal ends.')).toBeVisible(
    { timeout: 20_000 },
  )
  await expect(ui.page).toHaveTitle(/snappy-scroll-paginator/)
  await ui.goto(`${ORIGIN}/index.html?path=/story/carousel--thumbnails`)
  await expect(ui.page.locator('#storybook-panel-root')).toContainText('<Thumbs itemsPerPage', {
    timeout: 20_000,
  })
})
