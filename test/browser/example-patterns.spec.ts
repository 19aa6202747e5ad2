import AxeBuilder from '@axe-core/playwright'
import { expect, expectNear, fingerOf, ORIGIN, SWIPE, test } from './fixture'

const PHONE = { width: 390, height: 844 }
const DESKTOP = { width: 1280, height: 800 }

async function open(ui, id, viewport = PHONE) {
  await ui.resize(viewport)
  await ui.goto(`${ORIGIN}/iframe.html?id=${id}`)
  await ui.page.locator('[data-snappy-ready]').waitFor()
}

/** Waits until an item is at the left edge of its carousel. */
const expectAligned = (item) =>
  expect
    .poll(() =>
      item.evaluate((node) =>
        Math.abs(node.getBoundingClientRect().x - node.parentElement.getBoundingClientRect().x),
      ),
    )
    .toBeLessThan(1)

test.use({ emulate: { hasTouch: true } })

test.describe('the multi-step form', () => {
  const field = (ui, name) => ui.page.locator(`input[name=${name}]`)
  const step = (ui, index) => ui.page.locator('.wizard form').nth(index)

  test('refuses an invalid step by every input, focuses the field and announces why', async ({
    ui,
  }) => {
    await open(ui, 'patterns--multi-step-form')
    const next = step(ui, 0).getByRole('button', { name: 'Continue' })
    const { y } = await step(ui, 0).boundingBox()
    await field(ui, 'name').fill('A name')
    const attempts = {
      button: () => next.click(),
      'step list': () => ui.page.getByRole('button', { name: 'Step 2 of 3' }).click(),
      Enter: () => field(ui, 'name').press('Enter'),
      PageDown: () => next.press('PageDown'),
      ArrowRight: () => ui.page.locator('.wizard-pages').press('ArrowRight'),
      trackpad: () => ui.wheel(SWIPE.right, [200, y + 40]),
      swipe: () => ui.touch([330, y + 40], [-220, 0]),
    }
    for (const [input, attempt] of Object.entries(attempts)) {
      await field(ui, 'name').focus()
      const message = ui.page.locator('.wizard [role=alert] > p')
      const previous = await message.elementHandles()
      await attempt()
      await expect(field(ui, 'email'), input).toBeFocused()
      await expect(field(ui, 'email')).toHaveAccessibleDescription(/^Enter an email address/)
      await expect(message).toHaveText(/^Enter an email address/)
      // The message is a new node each time, or a screen reader would not repeat it.
      for (const old of previous)
        expect(await old.evaluate((node) => node.isConnected), input).toBe(false)
      await expectAligned(step(ui, 0))
    }
    expect((await new AxeBuilder({ page: ui.page }).analyze()).violations).toEqual([])
  })

  test('stops a jump at the first invalid step, and can be finished by keyboard', async ({
    ui,
  }) => {
    await open(ui, 'patterns--multi-step-form')
    const { keyboard } = ui.page
    await field(ui, 'name').focus()
    await keyboard.type('A name')
    await ui.press('Tab')
    await keyboard.type('name@example.com')
    await ui.press('Tab')
    await ui.press('End')
    await expect(field(ui, 'street')).toBeFocused()
    await expectAligned(step(ui, 1))
    for (const text of ['1 High Street', '12345']) {
      await keyboard.type(text)
      await ui.press('Tab')
    }
    await keyboard.type('A town\n')
    await expect(step(ui, 2)).toBeFocused()
    await expect(step(ui, 2)).toContainText('1 High Street')
    for (const key of ['Tab', 'Tab', 'Enter']) await ui.press(key)
    await expect(ui.page.getByRole('heading', { name: 'Thank you, A name' })).toBeFocused()
  })
})

test.describe('the swipeable tabs', () => {
  const tab = (ui, index) => ui.page.getByRole('tab').nth(index)
  const panel = (ui, index) => ui.page.locator('[role=tabpanel]').nth(index)

  test('have one tab stop, one reachable panel and no carousel roles', async ({ ui }) => {
    await open(ui, 'patterns--swipeable-tabs')
    await expect(
      ui.page.locator('.swipe-tabs :is([aria-roledescription], [role=group], [role=region])'),
    ).toHaveCount(0)
    await tab(ui, 0).press('ArrowLeft')
    await expect(tab(ui, 4)).toBeFocused()
    await expect(tab(ui, 4)).toBeInViewport({ ratio: 0.99 })
    await ui.press('Home')
    await ui.press('ArrowRight')
    await expect(ui.page.locator('[role=tab][tabindex="0"][aria-selected=true]')).toHaveText('Map')
    const { nodes } = await ui.cdp.send('Accessibility.getFullAXTree')
    const exposed = nodes.filter(({ ignored, role }) => !ignored && role?.value === 'tabpanel')
    expect(exposed.map(({ name }) => name.value)).toEqual(['Map'])
    for (const stop of [panel(ui, 1), panel(ui, 1).locator('a')]) {
      await ui.press('Tab')
      await expect(stop).toBeFocused()
    }
    await expectAligned(panel(ui, 1))
  })

  test('move and resize the underline with the finger, without a React render', async ({ ui }) => {
    // React reports each commit to the hook of its developer tools, in production builds too.
    await ui.page.addInitScript(`commits = 0
      __REACT_DEVTOOLS_GLOBAL_HOOK__ = { supportsFiber: true, inject: () => 1, onCommitFiberRoot: () => commits++ }`)
    await open(ui, 'patterns--swipeable-tabs')
    const underline = ui.page.locator('.swipe-tabs-underline')
    const { x, y, width } = await panel(ui, 0).boundingBox()
    const finger = fingerOf(ui)
    await finger.down([340, y + 80])
    await finger.move([310, y + 80])
    await expect.poll(async () => (await panel(ui, 0).boundingBox()).x).toBeLessThan(x)
    const commits = await ui.run('commits')

    for (const to of [250, 180, 100]) {
      await finger.move([to, y + 80])
      await ui.run(
        'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
      )
      const share = (x - (await panel(ui, 0).boundingBox()).x) / width
      const [line, first, second] = await Promise.all(
        [underline, tab(ui, 0), tab(ui, 1)].map((each) => each.boundingBox()),
      )
      expectNear(share * width, 340 - to, 30)
      expect(first.width - second.width).toBeGreaterThan(20)
      for (const key of ['x', 'width'])
        expectNear(line[key], first[key] + (second[key] - first[key]) * share, 1.5)
    }
    expect(await ui.run('commits')).toBe(commits)

    await finger.up()
    await expect(tab(ui, 1)).toHaveAttribute('aria-selected', 'true')
    expect(await ui.run('commits')).toBeGreaterThan(commits)
  })
})

test('the product shelf fits its count to its width, and its arrows and scrollbar move it', async ({
  ui,
}) => {
  await open(ui, 'carousel--product-shelf', DESKTOP)
  const cards = ui.page.locator('.prints-items > a')
  const active = ui.page.locator('.prints-items > [data-active]')
  await expect(active).toHaveCount(4)
  await ui.page.getByRole('button', { name: 'Next prints' }).click()
  await expectAligned(cards.nth(4))

  await ui.page.locator('[data-thumb]').hover()
  await ui.page.mouse.down()
  await ui.page.mouse.move(DESKTOP.width - 10, 400, { steps: 5 })
  await ui.page.mouse.up()
  await expect(cards.last()).toBeInViewport({ ratio: 0.99 })
  await expect(ui.page.getByRole('button', { name: 'Next prints' })).toBeDisabled()

  await ui.page.locator('.prints-items').press('Home')
  await expectAligned(cards.first())
  await ui.resize({ width: 600, height: 800 })
  await expect(active).toHaveCount(2)
  await ui.resize(PHONE)
  await expect(active).toHaveCount(1)
})
