import { test as base, expect } from '@playwright/test'
import { reverse, sideways, swipe } from '../support/devices'
import { withRealWheel } from './drivers/headed'
import { sleep } from './drivers/pace'
import { withSyntheticTouch } from './drivers/synthetic-touch'
import { createTabs } from './drivers/tabs'

export { expect, sleep }
export const ORIGIN = 'http://127.0.0.1:4173'

const down = swipe({ peak: 6, decay: 150, coast: 600 })
export const SWIPE = {
  down,
  up: reverse(down),
  right: sideways(down),
  left: reverse(sideways(down)),
}

/** Items with the ids `${prefix}0`, `${prefix}1` and so on. */
export const items = (prefix, count, props = {}, tag = 'div') =>
  Array.from({ length: count }, (_, i) => [
    tag,
    { key: prefix + i, id: prefix + i, ...props },
    prefix + i,
  ])
export const sections = (count) => items('s', count, {}, 'section')
export const block = (height, props = {}) => ['div', { style: { height }, ...props }, 'text']
export const css = (rules) => ['style', null, rules]
export const fullPage = (props = {}, children = sections(4)) => [
  'FullPage',
  { id: 'p', ...props },
  ...children,
]
export const carousel = (props = {}, children = items('i', 6), type = 'Carousel') => [
  type,
  { id: 'c', ...props, style: { width: 600, height: 300, ...props.style } },
  ...children,
]
/** The bare composition, laid out by hand. */
export const pager = (
  props = {},
  children = items('s', 4, { style: { height: 400 } }),
  type = 'Pager',
) => [
  type,
  { id: 'p', numPages: children.length, style: { height: 400, overflow: 'hidden' }, ...props },
  ...children,
]

/** Browsers round scroll positions, so alignment is judged to a pixel. */
export const expectNear = (actual, wanted, tolerance = 1) =>
  expect(Math.abs(actual - wanted), `${actual} should be near ${wanted}`).toBeLessThanOrEqual(
    tolerance,
  )

/** A trusted finger that stays down between calls. */
export const fingerOf = ({ cdp }) => {
  const send = (type, ...points) =>
    cdp.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map(([x, y], id) => ({ x, y, id })),
    })
  return {
    down: (...points) => send('touchStart', ...points),
    move: (...points) => send('touchMove', ...points),
    up: () => send('touchEnd'),
  }
}

export const test = base.extend({
  engine: ['chromium', { option: true, scope: 'worker' }],
  isHeaded: [false, { option: true, scope: 'worker' }],
  adapter: ['react', { option: true }],
  emulate: [{}, { option: true }],

  tabs: [
    async ({ engine, isHeaded }, provide) => {
      const browser = await (await import(`./drivers/${engine}.ts`)).launch(isHeaded)
      const tabs = createTabs(browser, isHeaded)
      await provide(tabs)
      await tabs.close()
      await browser.close()
    },
    { scope: 'worker' },
  ],

  async ui({ tabs, adapter, emulate, isHeaded }, provide, testInfo) {
    const tab = await tabs.take(emulate)
    const opened = tab.driver
    // What a test does with the browser's own objects may outlast its document.
    let isClean = true
    const driver = isHeaded ? withRealWheel(opened) : withSyntheticTouch(opened)
    const run = (code, ...args) =>
      driver.evaluate(typeof code === 'string' ? code : `(${code})(...${JSON.stringify(args)})`)
    const ui = {
      ...driver,
      get page() {
        isClean = false
        return driver.page
      },
      get cdp() {
        isClean = false
        return driver.cdp
      },
      run,
      render: (scene) => run((...args) => window.render(...args), scene, adapter),
      rest: () => run('rest()'),
      /** Renders a component, given as source text. */
      app: (code, path) => ui.show(['div', { component: { code } }], path),
      /** Adds style sheets of the test server, in order. */
      async load(...names) {
        for (const name of names)
          await run(
            (href) =>
              new Promise((onload) =>
                document.head.append(
                  Object.assign(document.createElement('link'), {
                    rel: 'stylesheet',
                    href,
                    onload: () => onload(),
                  }),
                ),
              ),
            `/${name}.css`,
          )
        await ui.rest()
      },
      /** `path` is a hash, or `site` for the page that has other libraries too. */
      async show(scene, path = '') {
        // Going to another hash of the same URL would not load a new document.
        if ((await run('location.href')) !== 'about:blank') await driver.goto('about:blank')
        await driver.goto(`${ORIGIN}/${path}`)
        await ui.render(scene)
        await run('frame().then(frame).then(frame)')
      },
      /** Sends wheel events, and waits for the rest after them. */
      async roll(events, at = [300, 150], modifiers) {
        await driver.wheel(events, at, modifiers)
        await ui.rest()
      },
      async key(...combinations) {
        for (const combination of combinations) {
          await driver.press(combination)
          await ui.rest()
        }
      },
      /** Holds a key down, so that it repeats every 30 ms. Not in WebKit. */
      async hold(key, repeats) {
        for (let i = 0; i <= repeats; i++) {
          await driver.page.keyboard.down(key)
          await sleep(30)
        }
        await driver.page.keyboard.up(key)
        await ui.rest()
      },
      async drag([x, y], [byX, byY], { hold = 150, release = true, steps = 8 } = {}) {
        await driver.mouse.move(x, y)
        await driver.mouse.down()
        await driver.mouse.move(x + byX, y + byY, { steps })
        await sleep(hold)
        if (!release) return
        await driver.mouse.up()
        await ui.rest()
      },
      async click(selector) {
        const { x, y, width, height } = await run(
          (one) => document.querySelector(one).getBoundingClientRect().toJSON(),
          selector,
        )
        await driver.mouse.click(x + width / 2, y + height / 2)
        await ui.rest()
      },
      box: (root, item) => run((...ids) => window.boxIn(...ids), root, item),
      /** The pages that a paginator has reported. */
      pages: (id = 'p') =>
        run((one) => window.log.filter((entry) => entry.id === one).map(({ page }) => page), id),
      /** Checks the page, and that an item lies at the root's top or left edge. */
      async expectAt(root, page, item, side = root === 'p' ? 'top' : 'left') {
        expect(await run(`api('${root}').page`)).toBe(page)
        expectNear((await ui.box(root, item))[side], 0)
      },
    }
    await provide(ui)
    const errors = await run('window.errors ?? []')
    await tabs.give(tab, isClean && testInfo.status === 'passed')
    expect(errors).toEqual([])
  },
})
