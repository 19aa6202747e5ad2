// The examples on touch screens and in small windows, and the wheel inspector's recordings.
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import judge from '../../bench/judge.cjs'
import { sequence } from '../support/devices'
import { movesOn, recognize } from '../support/recognize'
import { expect, ORIGIN, SWIPE, test } from './fixture'

const PHONE = { width: 390, height: 844 }

async function open(ui, id, viewport = PHONE) {
  await ui.resize(viewport)
  await ui.goto(`${ORIGIN}/iframe.html?id=${id}`)
  await ui.page.locator('#storybook-root [tabindex="0"]').first().waitFor()
}

const expectShown = (ui, name) =>
  expect(ui.page.locator('.slide', { hasText: name })).toBeInViewport({ ratio: 0.99 })

test.describe('the basic examples', () => {
  test.use({ emulate: { hasTouch: true } })

  for (const [id, swipe, key, afterSwipe, afterKey] of [
    ['vertical-pager', [0, -150], 'ArrowDown', 'Blue Hollow', 'Cinder Pass'],
    ['horizontal-pager', [-150, 0], 'ArrowRight', 'Blue Hollow', 'Cinder Pass'],
    ['gallery-in-a-pager', [-150, 0], 'ArrowDown', 'Blue Hollow', 'Dawn Plateau'],
    ['controlled', [0, -150], 'ArrowUp', 'Cinder Pass', 'Blue Hollow'],
    ['custom-scroll-to', [0, -150], 'End', 'Blue Hollow', 'Elder Fjord'],
  ])
    test(`${id} turns a page for a swipe and for a key`, async ({ ui }) => {
      await open(ui, `basics--${id}`)
      await ui.touch([250, 450], swipe)
      await expectShown(ui, afterSwipe)
      await ui.page.locator('.window[tabindex="0"]').first().focus()
      // Some of these examples ignore input until their animation has ended.
      await expect(async () => {
        await ui.press(key)
        await expect(ui.page.getByText(afterKey, { exact: true })).toBeInViewport({ timeout: 700 })
      }).toPass({ timeout: 5000 })
    })

  test('after a change of row, the arrow keys move the row that is shown', async ({ ui }) => {
    await open(ui, 'basics--gallery-in-a-pager')
    await ui.press('Tab')
    await ui.press('ArrowDown')
    await expectShown(ui, 'Dawn Plateau')
    await ui.press('ArrowRight')
    await expectShown(ui, 'Elder Fjord')
    await ui.touch([250, 450], [0, -150])
    await expectShown(ui, 'Glass Lake')
  })
})

/** The galleries that are shorter than their items, and the content above a section's top edge. */
const findCutOff = () =>
  [
    ...[...document.querySelectorAll('[data-snappy=carousel]')].filter(
      (root) => root.scrollHeight > root.clientHeight + 1,
    ),
    ...[...document.querySelectorAll('section > *')].filter(
      (node) =>
        node.getBoundingClientRect().top < node.parentElement.getBoundingClientRect().top - 1,
    ),
  ].map((node) => node.outerHTML.slice(0, 80))

for (const id of [
  'scroll-stories--product-page',
  'fullpage--landing-page',
  'fullpage--galleries-inside',
  'plain.html',
])
  test(`${id} squeezes no gallery and cuts off no heading in a small window`, async ({ ui }) => {
    if (id === 'plain.html') await ui.goto(pathToFileURL(resolve('examples', id)).href)
    else await open(ui, id)
    for (const [width, height] of [
      [844, 390],
      [568, 320],
      [320, 568],
      [690, 420],
    ]) {
      await ui.resize({ width, height })
      await expect.poll(() => ui.run(findCutOff), `${width}x${height}`).toEqual([])
    }
  })

test('the inspector saves horizontal gestures as a trace that replays correctly', async ({
  ui,
}) => {
  await open(ui, 'tools--wheel-inspector', { width: 1280, height: 800 })
  await ui.wheel(sequence(SWIPE.right, 300, SWIPE.down, 300, SWIPE.left), [600, 220])
  const [download] = await Promise.all([
    ui.page.waitForEvent('download'),
    ui.page.getByText('Save recording').click(),
  ])
  const trace = JSON.parse(readFileSync(await download.path(), 'utf8'))
  expect(trace.expect).toEqual({ axis: 'X', moves: [1, -1], crossMoves: [1] })
  const turns = recognize(trace.events, { deltaMode: trace.deltaMode })
  expect(judge.isPagedRight(trace, movesOn('X', turns), movesOn('Y', turns))).toBe(true)
})
