export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** Sends each event at its own time, without waiting for the browser's answer to the last. */
export async function pace(events, send) {
  const start = performance.now()
  const sent = []
  for (const event of events) {
    const wait = start + event[0] - performance.now()
    if (wait > 1) await sleep(wait)
    sent.push(send(event))
  }
  await Promise.all(sent)
}

/** What Playwright's and Puppeteer's pages can do alike. */
export const pageDriver = (page) => ({
  page,
  mouse: page.mouse,
  goto: (url) => page.goto(url),
  evaluate: (source) => page.evaluate(source),
  async press(combination) {
    const keys = combination.replace('Space', ' ').split('+')
    for (const key of keys) await page.keyboard.down(key)
    for (const key of keys.reverse()) await page.keyboard.up(key)
  },
})
