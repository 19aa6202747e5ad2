// The README's example, and the same page as elements, from the packed package.
import { expect } from '@playwright/test'
import { buildSync } from 'esbuild'
import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { after, test } from 'node:test'
import { launchChromium } from '../support/browsers.js'
import { checkRandomFlicks } from '../support/flicks.js'
import { serve } from '../support/serve.js'
import { install, pack } from './install.js'

const TRACES = join(process.env.WHEEL_TRACES ?? '../shared/wheel-traces', 'devices')
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

const folder = install('readme', [pack(), 'react@19', 'react-dom@19'])
writeFileSync(
  join(folder, 'App.tsx'),
  /```tsx\n([^]*?)```/.exec(readFileSync('README.md', 'utf8'))[1],
)
const pages = {}
for (const name of ['react', 'element']) {
  const options = { bundle: true, write: false, jsx: 'automatic', outdir: 'out' }
  const [script, style] = buildSync({
    ...options,
    absWorkingDir: folder,
    entryPoints: [`${name}.jsx`],
  }).outputFiles
  pages[`/${name}.js`] = script.text
  pages[`/${name}`] =
    `<!doctype html><meta name="viewport" content="width=device-width"><style>${style.text}</style><div id="app"></div><script src="/${name}.js"></script>`
}
const server = await serve(pages)
const browser = await launchChromium()
after(() => Promise.all([server.close(), browser.close()]))

/** Opens the page on its second section, with the gallery on the middle one of its three pages. */
async function open(name, device = { viewport: { width: 800, height: 600 } }) {
  const page = await browser.newPage({ ...device, hasTouch: true })
  await page.goto(`${server.url}/${name}#work`)
  await page.locator('#work').getByLabel('Page 2 of 3').click()
  await sleep(400)
  const places = () =>
    page.$$eval('[data-snappy]', ([sections, gallery]) => [
      sections.scrollTop / sections.clientHeight,
      Math.round((20 * gallery.scrollLeft) / (gallery.scrollWidth - gallery.clientWidth)) / 10,
    ])
  return { page, places, cdp: await page.context().newCDPSession(page) }
}

async function play(events, send) {
  const start = Date.now()
  const sent = []
  for (const [time, ...rest] of events) {
    await sleep(start + time - Date.now())
    sent.push(send((start + time) / 1000, ...rest))
  }
  await Promise.all(sent)
}

for (const name of ['react', 'element']) {
  test(`each emulated flick is one page: ${name}`, async () => {
    const { page, places, cdp } = await open(name)
    for (const [byX, byY, duration, wanted] of [
      [-330, 0, 40, [1, 2]],
      [60, 0, 80, [1, 1]],
      [200, 20, 200, [1, 0]],
      [0, 200, 120, [0, 0]],
      [10, -280, 40, [1, 0]],
    ]) {
      const at = (share) => [{ x: 400 + byX * share, y: 300 + byY * share }]
      const moves = [1, 2, 3, 4, 5].map((i) => [(i * duration) / 5, 'touchMove', at(i / 5)])
      await play(
        [[0, 'touchStart', at(0)], ...moves, [duration + 1, 'touchEnd', []]],
        (timestamp, type, touchPoints) =>
          cdp.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp }),
      )
      await expect.poll(places).toEqual(wanted)
    }
    await page.close()
  })

  test(`random flicks on a phone turn one page at most: ${name}`, async () => {
    const phone = await open(name, { viewport: { width: 390, height: 700 }, isMobile: true })
    const [sectionTurns, galleryTurns] = await checkRandomFlicks(phone, 1, 60)
    assert.ok(sectionTurns > 0 && galleryTurns > 0)
    await phone.page.close()
  })

  test(`each recorded gesture is one page: ${name}`, { skip: !existsSync(TRACES) }, async () => {
    const singles = readdirSync(TRACES)
      .filter((file) => file.endsWith('.json'))
      .map((file) => JSON.parse(readFileSync(join(TRACES, file), 'utf8')))
      .filter((trace) => trace.expect.moves?.length === 1 && !trace.deltaMode)
    assert.ok(singles.length > 5)
    for (const { events, expect: wanted, name: label } of singles) {
      const { page, places, cdp } = await open(name)
      const [move] = wanted.moves
      // There are two sections, so a move down starts on the first.
      const startsAbove = wanted.axis === 'Y' && move > 0
      if (startsAbove) await page.getByLabel('Page 1 of 2').click()
      await expect.poll(places).toEqual([startsAbove ? 0 : 1, 1])
      await play(events, (timestamp, deltaX, deltaY) =>
        cdp.send('Input.dispatchMouseEvent', {
          type: 'mouseWheel',
          ...{ x: 400, y: 300, deltaX, deltaY, timestamp },
        }),
      )
      await expect
        .poll(places, label)
        .toEqual(wanted.axis === 'Y' ? [Number(move > 0), 1] : [1, 1 + move])
      await page.close()
    }
  })
}
