import { spawn } from 'node:child_process'
import { findProgram } from '../../support/browsers.js'
import { openDisplay } from './display'
import { sleep } from './pace'

const PORT = 4180 + Number(process.env.TEST_PARALLEL_INDEX ?? 0)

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
      await post('/window/rect', { width, height: height + 40 })

      return {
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
