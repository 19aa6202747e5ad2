import AxeBuilder from '@axe-core/playwright'
import { existsSync, readFileSync } from 'node:fs'
import { sequence, swipe } from '../support/devices'
import { expect, ORIGIN, sleep, SWIPE, test } from './fixture'

const INDEX = 'storybook-static/index.json'
const stories = existsSync(INDEX)
  ? Object.keys(JSON.parse(readFileSync(INDEX, 'utf8')).entries)
  : []

async function open(ui, id, hash = '') {
  await ui.goto(`${ORIGIN}/iframe.html?id=${id}${hash}`)
  await ui.page.locator('#storybook-root h1').first().waitFor()
  await sleep(300)
}

test('the stories are built', () => {
  expect(stories.length, 'Run npm run build:storybook first.').toBeGreaterThan(10)
})

for (const id of stories) {
  test(`axe finds nothing in ${id}, and it loads nothing from elsewhere`, async ({ ui }) => {
    const problems = []
    ui.page.on('pageerror', (error) => problems.push(error.message))
    ui.page.on(
      'request',
      (request) => request.url().startsWith(ORIGIN) || problems.push(request.url()),
    )
    await open(ui, id)
    const { violations } = await new AxeBuilder({ page: ui.page }).analyze()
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

test('the inspector saves what it heard in the trace format', async ({ ui }) => {
  await open(ui, 'tools--wheel-inspector')
  const events = sequence(swipe({ coast: 400 }), 60, SWIPE.up)
  await ui.wheel(events, [300, 250])
  const [download] = await Promise.all([
    ui.page.waitForEvent('download'),
    ui.page.getByText('Save recording').click(),
  ])
  const trace = JSON.parse(readFileSync(await download.path(), 'utf8'))
  const total = (list) => list.reduce((sum, [, , y]) => sum + Math.max(0, y), 0)
  expect(trace).toMatchObject({
    deltaMode: 0,
    ctrlKey: false,
    expect: { axis: 'Y', moves: [1, -1] },
  })
  expect(total(trace.events)).toBe(total(events))
})
