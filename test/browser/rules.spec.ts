// A drag chooses its page on release, which may differ from the page it first moved towards.
import { carousel, expect, fingerOf, items, sleep, test } from './fixture'

const steps = items('step', 2, { 'data-step': '' }, 'p')
const slides = items('i', 4).with(1, ['div', { id: 'i1' }, ...steps])
const story = (props) => carousel({ steps: true, ...props }, slides, 'StepsCarousel')

async function expectFirstStep(ui) {
  await ui.rest()
  await ui.expectAt('c', 1, 'i1')
  expect(await ui.run('api("c").stepIndex')).toBe(1)
}

test.describe("a drag cannot skip a page's steps @both", () => {
  test('by reversing direction @firefox', async ({ ui }) => {
    await ui.show(story({ initialPage: 1 }))
    await ui.drag([500, 150], [40, 0], { release: false })
    await ui.mouse.move(60, 150, { steps: 8 })
    await ui.mouse.up()
    await expectFirstStep(ui)
  })

  test('by grabbing the gallery while it animates to that page', async ({ ui }) => {
    await ui.show(story({ scrollDuration: 4000 }))
    await ui.run('api("c").next()')
    await ui.drag([580, 150], [-570, 0], { release: false, hold: 0 })
    await ui.mouse.move(-500, 150, { steps: 4 })
    await sleep(150)
    await ui.render(story({ scrollDuration: 200 }))
    await ui.mouse.up()
    await expectFirstStep(ui)
  })

  test.describe('with a finger', () => {
    test.use({ emulate: { hasTouch: true } })

    test('that reverses direction', async ({ ui }) => {
      await ui.show(story({ initialPage: 1 }))
      const finger = fingerOf(ui)
      await finger.down([500, 150])
      for (const x of [530, 560, 400, 250, 60]) await finger.move([x, 150])
      await finger.up()
      await expectFirstStep(ui)
    })
  })
})

test("a mouse drag turns no page where a user's rule returns pass: true", async ({ ui }) => {
  await ui.app(`(() => {
    const rule = ({ input, path }) => input === 'mouse' && path[0].id === 'i0' && { pass: true }
    const Ruled = lib.withBehaviour((pager) => pager.addRule(rule))(lib.Carousel)
    return () => toReact(${JSON.stringify(carousel())}.with(1, { id: 'c', component: Ruled, style: { width: 600, height: 300 } }))
  })()`)
  await ui.drag([500, 150], [-400, 0])
  await ui.expectAt('c', 0, 'i0')
})
