import puppeteer from 'puppeteer-core'
import { findProgram } from '../../support/browsers.js'
import { pace, pageDriver } from './pace'

export async function launch(isHeaded) {
  const executablePath = findProgram('FIREFOX_PATH', ['firefox-esr', 'firefox'], 'firefox-esr')
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    headless: !isHeaded,
    defaultViewport: null,
  })
  return {
    close: () => browser.close(),
    async open(viewport) {
      const page = await browser.newPage()
      if (viewport) await page.setViewport(viewport)
      return {
        ...pageDriver(page),
        close: () => page.close(),
        resize: (size) => page.setViewport(size),
        async wheel(events, [x, y]) {
          await page.mouse.move(x, y)
          await pace(events, ([, deltaX, deltaY]) =>
            page.mouse.wheel({ deltaX: Math.round(deltaX), deltaY: Math.round(deltaY) }),
          )
        },
      }
    },
  }
}
