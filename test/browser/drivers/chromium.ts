import { launchChromium } from '../../support/browsers.js'
import { pace, pageDriver } from './pace'

export async function launch(isHeaded) {
  const browser = await launchChromium({
    headless: !isHeaded,
    ignoreDefaultArgs: ['--hide-scrollbars'],
  })
  return {
    close: () => browser.close(),
    async open(viewport, options) {
      const context = await browser.newContext({ viewport, ...options })
      const page = await context.newPage()
      const cdp = await context.newCDPSession(page)
      return {
        ...pageDriver(page),
        cdp,
        close: () => context.close(),
        resize: (size) => page.setViewportSize(size),

        async wheel(events, [x, y], modifiers = 0) {
          await page.mouse.move(x, y)
          const start = Date.now()
          await pace(events, ([time, deltaX, deltaY]) =>
            cdp.send('Input.dispatchMouseEvent', {
              type: 'mouseWheel',
              x,
              y,
              deltaX,
              deltaY,
              modifiers,
              timestamp: (start + time) / 1000,
            }),
          )
        },

        async touch([x, y], [byX, byY], { duration = 120, hold = 0 } = {}) {
          const steps = Math.round(duration / 15)
          const at = (i) => [{ x: x + (byX * i) / steps, y: y + (byY * i) / steps }]
          const moves = Array.from({ length: steps }, (_, i) => [
            (i + 1) * 15,
            'touchMove',
            at(i + 1),
          ])
          const start = Date.now()
          await pace(
            [[0, 'touchStart', at(0)], ...moves, [duration + hold + 1, 'touchEnd', []]],
            ([time, type, touchPoints]) =>
              cdp.send('Input.dispatchTouchEvent', {
                type,
                touchPoints,
                timestamp: (start + time) / 1000,
              }),
          )
        },
      }
    },
  }
}
