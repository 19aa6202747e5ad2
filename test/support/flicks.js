// Sends seeded random flicks to a page in Chromium, and checks "one touch, at most one page".
import assert from 'node:assert/strict'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** Runs in the page. Notes the page of each paginator as each touch starts. */
function watchPages() {
  // A swipe that nothing uses would be the browser's Back.
  document.documentElement.style.overscrollBehavior = 'none'
  const roots = [...document.querySelectorAll('[data-snappy]')]
  const stateOf = (root) => {
    const active = root.querySelectorAll(':scope > [data-active]')
    const side = root.dataset.axis === 'X' ? 'left' : 'top'
    return {
      page: [...root.children].indexOf(active[0]) / active.length,
      offset: active[0].getBoundingClientRect()[side] - root.getBoundingClientRect()[side],
    }
  }
  window.readStates = () => roots.map(stateOf)
  window.statesAtTouch = []
  addEventListener('touchstart', () => window.statesAtTouch.push(window.readStates()), {
    capture: true,
    passive: true,
  })
}

async function flick(cdp, [x, y], [byX, byY], duration) {
  const start = Date.now()
  const sent = []
  const send = (type, time, touchPoints) =>
    sent.push(
      cdp.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: (start + time) / 1000 }),
    )
  const steps = Math.round(duration / 10)
  send('touchStart', 0, [{ x, y }])
  for (let i = 1; i <= steps; i++) {
    await sleep(start + i * 10 - Date.now())
    send('touchMove', i * 10, [{ x: x + (byX * i) / steps, y: y + (byY * i) / steps }])
  }
  send('touchEnd', steps * 10 + 1, [])
  await Promise.all(sent)
}

/**
 * Flicks at random places, angles, speeds and intervals. Each paginator on the page must have pages
 * that fill its view. Returns how many page turns each of them made.
 */
export async function checkRandomFlicks({ page, cdp }, seed, count = 30) {
  let state = seed
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return ((state ^ (state >>> 15)) >>> 0) / 2 ** 32
  }
  const between = (low, high) => low + random() * (high - low)
  const { width, height } = page.viewportSize()
  await page.evaluate(watchPages)

  const flicks = []
  for (let i = 0; i < count; i++) {
    const angle = between(0, 2 * Math.PI)
    const length = between(40, width - 20)
    const by = [Math.cos(angle) * length, Math.sin(angle) * length]
    const from = [width, height].map((size, axis) =>
      between(10 + Math.max(0, -by[axis]), size - 10 - Math.max(0, by[axis])),
    )
    const duration = between(30, 160)
    flicks.push(`from ${from.map(Math.round)} by ${by.map(Math.round)} in ${duration | 0} ms`)
    await flick(cdp, from, by, duration)
    await sleep(random() < 0.7 ? between(30, 250) : between(250, 700))
  }
  await sleep(1500)

  const states = await page.evaluate('[...statesAtTouch, readStates()]')
  assert.equal(states.length, count + 1)
  const turns = states[0].map(() => 0)
  flicks.forEach((description, i) =>
    states[i].forEach(({ page: before }, root) => {
      const moved = Math.abs(states[i + 1][root].page - before)
      assert.ok(
        moved <= 1,
        `Flick ${i} (${description}) moved paginator ${root} by ${moved} pages.`,
      )
      turns[root] += moved
    }),
  )
  for (const { offset } of states.at(-1))
    assert.ok(Math.abs(offset) <= 1, `A paginator rests ${offset} px from its page.`)
  return turns
}
