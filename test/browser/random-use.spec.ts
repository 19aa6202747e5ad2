// Seeded random use of a random configuration. `SEEDS=300` runs more seeds, and `SEED=17` one.
import { notches, seeded, sideways } from '../support/devices'
import { css, expect, sleep, test } from './fixture'

const { SEED, SEEDS = 4 } = process.env
const seeds = SEED ? SEED.split(',').map(Number) : Array.from({ length: +SEEDS }, (_, i) => i + 1)
const FEATURES = ['loop', 'pin', 'steps', 'effects', 'hash', 'rtl']

test.use({ emulate: { hasTouch: true } })

for (const seed of seeds)
  test(`random use settles in a consistent state, and leaves nothing behind: seed ${seed}`, async ({
    ui,
  }) => {
    const random = seeded(seed * 7919)
    const oneOf = (...choices) => choices[Math.floor(random() * choices.length)]
    const index = () => Math.floor(random() * 9)
    const config = {
      has: Object.fromEntries(FEATURES.map((name) => [name, random() < 0.3])),
      isGallery: random() < 0.5,
      isVirtual: random() < 0.25,
      parent: oneOf('none', 'immediate', 'slow', 'slow', 'refusing'),
    }
    const { isGallery, isVirtual, has } = config
    const history = [config]

    const appAction = () =>
      oneOf(
        ['next'],
        ['prev'],
        ['goTo', index(), random() < 0.3],
        ['insert', index()],
        ['remove', index()],
        ['hide', oneOf('attribute', 'activity')],
      )
    const along = (pixels) => (isGallery ? [pixels, 0] : [0, pixels])
    const actions = {
      app: (action) => ui.run((one) => void window.app.act(one), action),
      plan: (...args) => ui.run((...plan) => window.app.plan(...plan), ...args),
      wheel(size) {
        const notch = notches(1, 0, { size })
        return ui.wheel(isGallery ? sideways(notch) : notch, [250, 150])
      },
      touch: (pixels) => ui.touch([250, 200], along(pixels), { duration: 60 }),
      key: (key) => ui.press(key),
      resize: (width, height) => ui.resize({ width, height }),
    }
    const randomAction = () =>
      oneOf(
        ['app', appAction()],
        ['app', appAction()],
        [
          'plan',
          oneOf('onPaginate', 'onScrollStart', 'onScrollEnd'),
          oneOf(appAction(), appAction(), ['fail']),
        ],
        ['wheel', oneOf(100, -100)],
        ['touch', oneOf(150, -150)],
        ['key', oneOf('PageDown', 'PageUp', 'ArrowLeft', 'ArrowRight', 'End', 'Home')],
        ['resize', oneOf(500, 643, 800), oneOf(401, 600)],
      )

    /** Waits until the app is idle and reports nothing during a `ui.rest()`. Throws after 8 tries. */
    async function comeToRest() {
      for (let tries = 0; tries < 8; tries++) {
        const [wasBusy, before] = await ui.run('[app.isBusy(), app.reports.length]')
        await ui.rest()
        if (!wasBusy && (await ui.run(`!app.isBusy() && app.reports.length === ${before}`))) return
      }
      throw Error(`It never came to rest: ${JSON.stringify(history)}`)
    }

    // An unhandled swipe, as while the root is hidden, would make the browser navigate back.
    await ui.show(css('html { overscroll-behavior: none }'))
    await ui.run((given) => void (window.app = window.startRandomApp(given)), config)
    await ui.run('$("p").focus({ preventScroll: true })')
    for (let round = 0; round < 3; round++) {
      for (let i = 0; i < 5; i++) {
        const [name, ...args] = randomAction()
        history.push([name, ...args])
        await actions[name](...args)
        await sleep(oneOf(0, 30, 120))
      }
      await comeToRest()

      const { reports, ids, hash, misalignment, ...state } = await ui.run(
        '({ ...app.read(), reports: app.reports })',
      )
      const story = JSON.stringify({ history, reports, ids })
      const { page } = state
      // A feed with `getKey` stays on its item even if the parent ignores the item's new number.
      const parentPage = isVirtual && config.parent === 'refusing' ? page : state.parentPage
      expect({ ...state, parentPage: Math.min(parentPage, ids.length - 1) }, story).toEqual({
        page,
        parentPage: page,
        dot: page,
        active: [ids[page]],
        numPages: ids.length,
        isScrolling: false,
      })
      expect(Math.abs(misalignment), story).toBeLessThanOrEqual(1)
      if (has.hash && hash) expect(hash, story).toBe(ids[page])
      // This parent only sets pages that were reported to it, so it is never a report's source.
      if (config.parent !== 'refusing')
        expect(
          reports.filter(({ source }) => source === 'prop'),
          story,
        ).toEqual([])
    }

    await actions.app(['next'])
    expect(await ui.run('app.unmount()'), JSON.stringify(history)).toEqual([])
    await ui.run('void (window.errors = errors.filter((error) => !error.includes("planned")))')
  })
