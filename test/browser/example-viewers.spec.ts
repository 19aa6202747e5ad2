// The Lightbox and Stories examples. Touch is emulated through the DevTools protocol.
import AxeBuilder from '@axe-core/playwright'
import { expect, fingerOf, ORIGIN, sleep, test } from './fixture'

const DESKTOP = { width: 1280, height: 800 }
const PHONE = { width: 390, height: 844 }

async function open(ui, id, viewport) {
  await ui.resize(viewport)
  await ui.goto(`${ORIGIN}/iframe.html?id=carousel--${id}`)
}

const button = ({ page }, name) => page.getByRole('button', { name, exact: true }).first()
const dialog = ({ page }) => page.getByRole('dialog')

async function expectAccessible({ page }) {
  const { violations } = await new AxeBuilder({ page }).analyze()
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
}

async function expectClosed(ui, opener) {
  await expect(dialog(ui)).toBeHidden()
  await expect(button(ui, opener)).toBeFocused()
}

async function drag({ page: { mouse } }, [x, y], [byX, byY]) {
  await mouse.move(x, y)
  await mouse.down()
  await mouse.move(x + byX, y + byY, { steps: 6 })
  await mouse.up()
}

test.describe('the lightbox', () => {
  const photo = ({ page }) => page.locator('.viewer-photo[data-active] img')
  const boxOf = (ui) => photo(ui).boundingBox()
  const scaleOf = (ui) =>
    photo(ui).evaluate((img) => img.getBoundingClientRect().width / img.offsetWidth)
  const expectScale = (ui, scale) => expect.poll(() => scaleOf(ui)).toBeCloseTo(scale, 2)

  /** Waits until this photo rests unzoomed in the middle of the window. */
  async function expectPhoto(ui, name) {
    await expect(photo(ui)).toHaveAttribute('alt', name)
    await expectScale(ui, 1)
    const offCentre = ({ x, width }) => x + width / 2 - ui.page.viewportSize().width / 2
    await expect.poll(async () => offCentre(await boxOf(ui))).toBeCloseTo(0, 0)
  }

  test('turns, zooms, pans and closes by keyboard, and passes axe', async ({ ui }) => {
    await open(ui, 'lightbox', DESKTOP)
    await button(ui, 'Cinder Pass').press('Enter')
    await expectPhoto(ui, 'Cinder Pass')
    await expectAccessible(ui)
    await ui.press('ArrowRight')
    await expectPhoto(ui, 'Dawn Plateau')
    await ui.page.keyboard.press('+')
    await expectScale(ui, 2)
    const { x } = await boxOf(ui)
    await ui.press('ArrowRight')
    await expect.poll(async () => (await boxOf(ui)).x).toBeCloseTo(x - 80, 0)
    await ui.press('0')
    await expectPhoto(ui, 'Dawn Plateau')
    await ui.page.keyboard.press('+')
    await expectScale(ui, 2)
    await ui.press('Escape')
    await expectClosed(ui, 'Cinder Pass')
    await button(ui, 'Dawn Plateau').press('Enter')
    await expectPhoto(ui, 'Dawn Plateau')
  })

  test('a mouse drag turns a photo, and pans one that is zoomed', async ({ ui }) => {
    await open(ui, 'lightbox', DESKTOP)
    await button(ui, 'Amber Ridge').click()
    await expectPhoto(ui, 'Amber Ridge')
    await drag(ui, [1050, 400], [-800, 0])
    await expectPhoto(ui, 'Blue Hollow')
    await ui.page.mouse.dblclick(640, 400)
    await expectScale(ui, 3)
    const { x } = await boxOf(ui)
    await drag(ui, [1050, 400], [-800, 0])
    expect((await boxOf(ui)).x).toBeLessThan(x - 700)
    await expect(photo(ui)).toHaveAttribute('alt', 'Blue Hollow')

    await dialog(ui).getByRole('button', { name: 'Glass Lake' }).click()
    await expectPhoto(ui, 'Glass Lake')
    await ui.wheel([[0, 0, -100]], [640, 400])
    await expect.poll(() => scaleOf(ui)).toBeGreaterThan(1.5)
    await ui.page.mouse.dblclick(640, 400)
    await expectPhoto(ui, 'Glass Lake')
    await dialog(ui).getByRole('button', { name: 'Blue Hollow' }).click()
    await expectPhoto(ui, 'Blue Hollow')
  })

  test.describe(() => {
    test.use({ emulate: { hasTouch: true } })

    test('a finger turns, pinches, pans, double-taps and swipes down', async ({ ui }) => {
      const finger = fingerOf(ui)
      await open(ui, 'lightbox', PHONE)
      await button(ui, 'Amber Ridge').tap()
      await expectPhoto(ui, 'Amber Ridge')
      await ui.touch([300, 480], [-220, 0])
      await expectPhoto(ui, 'Blue Hollow')

      await finger.down([165, 420], [225, 420])
      for (const by of [20, 40, 60]) await finger.move([165 - by, 420], [225 + by, 420])
      await finger.up()
      await expect.poll(() => scaleOf(ui)).toBeGreaterThan(2)
      const { x } = await boxOf(ui)
      await ui.touch([300, 480], [-220, 0], { hold: 150 })
      expect((await boxOf(ui)).x).toBeLessThan(x - 150)
      await ui.touch([200, 300], [0, 200], { hold: 150 })
      await expect(photo(ui)).toHaveAttribute('alt', 'Blue Hollow')
      await expect(dialog(ui)).toBeVisible()

      await Promise.all([
        finger.down([200, 420]),
        finger.up(),
        finger.down([200, 420]),
        finger.up(),
      ])
      await expectPhoto(ui, 'Blue Hollow')
      await ui.touch([200, 300], [0, 50], { hold: 150 })
      await expect(dialog(ui)).toBeVisible()
      await ui.touch([200, 300], [0, 200])
      await expectClosed(ui, 'Amber Ridge')
    })

    test('a tap on a photo sends no mousedown, which would stop a zoom', async ({ ui }) => {
      await open(ui, 'lightbox', PHONE)
      await button(ui, 'Amber Ridge').tap()
      await expectPhoto(ui, 'Amber Ridge')
      await ui.page.evaluate(() => {
        window.pressed = []
        const record = ({ target }) =>
          window.pressed.push(target.closest('button') ? 'button' : 'photo')
        addEventListener('mousedown', record, true)
      })
      await ui.page.touchscreen.tap(200, 420)
      await button(ui, 'Close').tap()
      await expect.poll(() => ui.page.evaluate('pressed')).toEqual(['button'])
    })
  })
})

test.describe('the stories', () => {
  const expectItem = ({ page }, text) =>
    expect(page.locator('.reel-items > [data-active]')).toContainText(text)
  const videoOf = ({ page }, name) => page.locator('video').evaluate((node, key) => node[key], name)
  /** How full the current item's bar is, from 0 to 1. */
  const barOf = ({ page }) =>
    page
      .locator('[data-state=running]')
      .evaluate((node) => node.getBoundingClientRect().width / node.parentElement.offsetWidth)

  test('turn, pause and close by keyboard, and pass axe', async ({ ui }) => {
    await open(ui, 'stories', DESKTOP)
    await button(ui, 'Glass Lake').press('Enter')
    await expect.poll(() => barOf(ui)).toBeGreaterThan(0.02)
    await ui.press('Space')
    await expect(button(ui, 'Play')).toBeFocused()
    const paused = await barOf(ui)
    await expectAccessible(ui)
    expect(await barOf(ui)).toBeCloseTo(paused, 1)
    await ui.press('ArrowRight')
    await expectItem(ui, 'Camp')
    await ui.press('ArrowRight')
    await expectClosed(ui, 'Glass Lake')
  })

  test('close when the time of the last item is up', async ({ ui }) => {
    await ui.page.clock.install()
    await open(ui, 'stories', DESKTOP)
    await button(ui, 'Glass Lake').click()
    await button(ui, 'Next').click()
    await expectItem(ui, 'Camp')
    await ui.page.clock.fastForward(1000)
    await expect(dialog(ui)).toBeVisible()
    await ui.page.clock.fastForward(3000)
    await expectClosed(ui, 'Glass Lake')
  })

  test.describe(() => {
    test.use({ emulate: { hasTouch: true } })

    test('taps turn, a hold pauses, and the video sets its own duration', async ({ ui }) => {
      const finger = fingerOf(ui)
      await open(ui, 'stories', PHONE)
      await button(ui, 'Iron Peak').tap()
      await expectItem(ui, 'first light')
      await ui.page.touchscreen.tap(300, 400)
      await expectItem(ui, 'snow')
      await expect.poll(() => videoOf(ui, 'currentTime')).toBeGreaterThan(0.1)
      const duration = await videoOf(ui, 'duration')
      await expect(ui.page.locator('.reel-items')).toHaveCSS(
        '--snappy-autoplay-delay',
        `${Math.round(duration * 1000)}ms`,
      )

      await finger.down([300, 400])
      await expect.poll(() => videoOf(ui, 'paused')).toBe(true)
      const held = await barOf(ui)
      await sleep(400)
      expect(await barOf(ui)).toBeCloseTo(held, 1)
      await finger.up()
      await expect.poll(() => videoOf(ui, 'paused')).toBe(false)
      await expectItem(ui, 'snow')
      await ui.page.touchscreen.tap(50, 400)
      await expectItem(ui, 'first light')
    })
  })
})
