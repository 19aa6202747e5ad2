import { spawn } from 'node:child_process'
import { findProgram } from '../../support/browsers.js'
import { openDisplay } from './display'
import { sleep } from './pace'

const PORT = 4180 + Number(process.env.TEST_PARALLEL_INDEX ?? 0)

/** WebDriver's code points for the keys that tests press. */
const KEYS = {
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
}

async function call(method, path, body?) {
  const response = await fetch(`http://127.0.0.1:${PORT}${path}`, {
    method,
    body: body && JSON.stringify(body),
  })
  const { value } = await response.json()
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`)
  return value
}

export async function launch() {
  const display = await openDisplay()
  const driver = spawn(
    findProgram('WEBKIT_DRIVER_PATH', ['WebKitWebDriver'], 'webkit2gtk-driver xvfb'),
    [`--port=${PORT}`],
    { stdio: 'ignore', env: { ...process.env, DISPLAY: display.name } },
  )
  for (let tries = 0; tries < 100 && !(await call('GET', '/status').catch(() => false)); tries++)
    await sleep(100)

  return {
    close() {
      driver.kill()
      display.close()
    },
    async open({ width, height }) {
      const { sessionId } = await call('POST', '/session', { capabilities: {} })
      const post = (path, body) => call('POST', `/session/${sessionId}${path}`, body)
      const evaluate = (source) =>
        post('/execute/sync', { script: `return (0, eval)(${JSON.stringify(source)})`, args: [] })
      // This driver takes running totals, and sends their difference.
      let [deltaX, deltaY] = [0, 0]
      // The window has a frame around its view.
      const frame = await evaluate('outerHeight - innerHeight')
      const resize = (size) => post('/window/rect', { ...size, height: size.height + frame })
      await resize({ width, height })

      const perform = (type, actions) =>
        post('/actions', { actions: [{ type, id: type, actions }] })
      let pointer = { x: 0, y: 0 }
      const mouse = {
        async move(x, y, { steps = 1 } = {}) {
          const from = pointer
          pointer = { x, y }
          const at = (side, i) =>
            Math.round(from[side] + ((pointer[side] - from[side]) * i) / steps)
          for (let i = 1; i <= steps; i++)
            await perform('pointer', [{ type: 'pointerMove', x: at('x', i), y: at('y', i) }])
        },
        down: () => perform('pointer', [{ type: 'pointerDown', button: 0 }]),
        up: () => perform('pointer', [{ type: 'pointerUp', button: 0 }]),
        click: (x, y) => mouse.move(x, y).then(mouse.down).then(mouse.up),
      }

      return {
        mouse,
        press(combination) {
          const keys = combination.split('+').map((name) => KEYS[name] ?? name)
          return perform('key', [
            ...keys.map((value) => ({ type: 'keyDown', value })),
            ...keys.reverse().map((value) => ({ type: 'keyUp', value })),
          ])
        },
        resize,
        evaluate,
        column: display.column,
        close: () => call('DELETE', `/session/${sessionId}`),
        goto: (url) => post('/url', { url }),
        wheel(events, [x, y]) {
          const actions = events.flatMap(([time, byX, byY], i) => {
            deltaX += Math.round(byX)
            deltaY += Math.round(byY)
            const duration = Math.round((events[i + 1]?.[0] ?? time) - time)
            return { type: 'scroll', x, y, deltaX, deltaY, duration }
          })
          return post('/actions', { actions: [{ type: 'wheel', id: 'wheel', actions }] })
        },
      }
    },
  }
}
