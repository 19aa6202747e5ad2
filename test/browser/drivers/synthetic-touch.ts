/** In the page: a finger made of synthetic events. Script follows it, and the browser does not. */
async function swipe([x, y], [byX, byY], { duration = 120, hold = 0 }) {
  const target = document.elementFromPoint(x, y)
  const steps = Math.round(duration / 15)
  const start = performance.now()
  const send = async (type, share, time) => {
    await new Promise((resolve) => setTimeout(resolve, start + time - performance.now()))
    const touch = { target, identifier: 0, clientX: x + byX * share, clientY: y + byY * share }
    const event = new Event(type, { bubbles: true, cancelable: true, composed: true })
    Object.assign(event, { touches: type === 'touchend' ? [] : [touch], changedTouches: [touch] })
    target.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: start + time }))
  }
  await send('touchstart', 0, 0)
  for (let i = 1; i <= steps; i++) await send('touchmove', i / steps, i * 15)
  await send('touchend', 1, duration + hold + 1)
}

/** For the engines whose drivers make no touch that scrolls. */
export const withSyntheticTouch = (driver) => ({
  touch: (from, by, options = {}) =>
    driver.evaluate(`(${swipe})(...${JSON.stringify([from, by, options])})`),
  ...driver,
})
