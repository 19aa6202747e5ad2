const VIEWPORT = { width: 800, height: 600 }
/** Browsers keep 50 entries of history, and tests count those that they add. */
const MOST_USES = 8

/** Hands a tab on from test to test, since opening one costs more than most tests do. */
export function createTabs(browser, isHeaded) {
  let spare

  return {
    async take(emulate) {
      const key = JSON.stringify(emulate)
      const found = spare
      spare = undefined
      if (found?.key === key) return found
      await found?.driver.close()
      return { key, uses: 0, driver: await browser.open(isHeaded ? null : VIEWPORT, emulate) }
    },

    /** `isClean` says that the test has left nothing behind that a new document would not undo. */
    async give(tab, isClean) {
      const { driver } = tab
      if (!isClean || isHeaded || ++tab.uses === MOST_USES) return driver.close()
      await driver.resize(VIEWPORT)
      await driver.mouse.move(VIEWPORT.width - 1, VIEWPORT.height - 1)
      await driver.goto('about:blank')
      spare = tab
    },

    close: () => spare?.driver.close(),
  }
}
