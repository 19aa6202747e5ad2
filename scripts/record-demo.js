// Makes the README's animation from the built stories: npm run demo. It needs Chromium and ffmpeg.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findProgram, launchChromium } from '../test/support/browsers.js'
import { serve } from '../test/support/serve.js'

const FPS = 25
/** Each wheel gesture, as its deltas. */
const GESTURES = [
  [0, 100],
  [0, 100],
  [0, 100],
  [100, 0],
  [100, 0],
]

const ffmpeg = findProgram('FFMPEG_PATH', ['ffmpeg'], 'ffmpeg')
const folder = mkdtempSync(join(tmpdir(), 'demo-'))
const server = await serve({}, { folder: 'storybook-static' })
const browser = await launchChromium()
const page = await browser.newPage({ viewport: { width: 1000, height: 600 } })
// With the page's clock in hand, the frames are even however slowly they are taken.
await page.clock.install()
await page.goto(`${server.url}/iframe.html?id=fullpage--landing-page`)
await page.locator('#start[data-active]').waitFor()
await page.clock.pauseAt(Date.now() + 5000)
await page.mouse.move(500, 330)

let count = 0
async function film(ms) {
  for (let time = 0; time < ms; time += 1000 / FPS) {
    await page.clock.runFor(1000 / FPS)
    await page.screenshot({ path: join(folder, `${count++}.png`) })
  }
}

await film(800)
for (const [deltaX, deltaY] of GESTURES) {
  const isTall = await page.$eval(
    '[data-active]',
    (el) => el.scrollHeight - el.scrollTop > el.clientHeight + 1,
  )
  await page.mouse.wheel(deltaX, deltaY * (isTall ? 5 : 1))
  await film(800)
}
await Promise.all([browser.close(), server.close()])

const palette =
  'scale=720:-1:flags=lanczos,split[a][b];[a]palettegen=128[p];[b][p]paletteuse=bayer:4'
execFileSync(ffmpeg, [
  '-y',
  '-v',
  'error',
  '-r',
  `${FPS}`,
  '-i',
  join(folder, '%d.png'),
  '-vf',
  palette,
  'docs/demo.gif',
])
rmSync(folder, { recursive: true })
