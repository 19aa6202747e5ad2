// A browser in a window of the X display, which gets its wheel from the system as a mouse's does.
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { findProgram } from '../../support/browsers.js'
import { pace, sleep } from './pace'

/** Gives a driver real notches. Browsers latch those to their first target, and a driver's never. */
export function withRealWheel(driver) {
  const program = findProgram('XDOTOOL_PATH', ['xdotool'], 'xdotool xvfb xauth')
  const xdotool = (...args) => promisify(execFile)(program, args.map(String))
  return {
    ...driver,
    async wheel(events, [x, y]) {
      const [left, top] = await driver.evaluate(
        '[window.mozInnerScreenX ?? screenX + (outerWidth - innerWidth) / 2, window.mozInnerScreenY ?? screenY + outerHeight - innerHeight]',
      )
      await xdotool('mousemove', Math.round(left + x), Math.round(top + y))
      await sleep(200)
      await pace(events, ([, , deltaY]) => xdotool('click', deltaY > 0 ? 5 : 4))
    },
  }
}
