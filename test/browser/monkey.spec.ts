import { notches, seeded, sideways } from '../support/devices'
import { block, carousel, expect, expectNear, fullPage, items, SWIPE, test } from './fixture'

for (const seed of [1, 2]) {
  test(`random input leaves nested paginators in range, aligned and unlocked: seed ${seed} @both`, async ({
    ui,
  }) => {
    test.slow()
    const random = seeded(seed)
    const oneOf = (...choices) => choices[Math.floor(random() * choices.length)]
    const ids = { p: ['a', 'b', 'd'], c: ['i0', 'i1', 'i2', 'i3', 'i4'] }
    let fresh = 0

    const scene = () => {
      const gallery = carousel(
        { itemsPerPage: 2, loop: seed > 1 && 'infinite', style: { width: '100%' } },
        ids.c.map((id) => ['div', { id, key: id }, id]),
      )
      return fullPage(
        {},
        ids.p.map((id) => ['section', { id, key: id }, id === 'a' ? gallery : id]),
      )
    }
    const change = (list) => {
      const at = Math.floor(random() * list.length)
      if (random() < 0.5) list.splice(at, 0, `new${fresh++}`)
      else if (list[at] === 'a' || list.length < 4) list.reverse()
      else list.splice(at, 1)
      return ui.render(scene())
    }
    const actions = [
      () =>
        ui.wheel(
          oneOf(...Object.values(SWIPE), notches(1, 0), sideways(notches(1, 0))).slice(0, 15),
          [200, 150],
        ),
      () => ui.press(oneOf('ArrowUp', 'ArrowLeft', 'ArrowRight', 'PageDown', 'Home', 'Tab')),
      async () => {
        await ui.drag([250, 150], [oneOf(-200, -60, 200), 0], {
          hold: oneOf(0, 120),
          release: false,
          steps: 3,
        })
        if (random() < 0.3) await change(ids.c)
        await ui.mouse.up()
      },
      () => ui.resize({ width: oneOf(500, 643, 800), height: oneOf(401, 600) }),
      () => change(oneOf(ids.p, ids.c)),
    ]

    await ui.show(scene())
    for (let round = 0; round < 20; round++) {
      for (let i = 0; i < 3; i++) await oneOf(...actions)()
      await ui.rest()
      for (const [id, start, end] of [
        ['p', 'top', 'bottom'],
        ['c', 'left', 'right'],
      ]) {
        const { page, numPages, box, isMoving } = await ui.run((root) => {
          const { page, numPages } = window.api(root)
          const isMoving = window.motions
            .findLast((motion) => motion.startsWith(root))
            ?.endsWith('start')
          const active = [...window.$(root).querySelectorAll(':scope > [data-active]')]
          return {
            page,
            numPages,
            isMoving,
            box: [active[0], active.at(-1)].map((item) => window.boxIn(root, item)),
          }
        }, id)
        expect(page >= 0 && page < numPages && !isMoving, `${id} in round ${round}`).toBe(true)
        expectNear(Math.min(Math.abs(box[0][start]), Math.abs(box[1][end])), 0)
      }
      // Check that no lock is left: a wheel notch still turns the outer paginator.
      const before = await ui.run('api("p").page')
      await ui.roll(notches(1, 0, { size: before ? -100 : 100 }), [200, 350])
      expect(await ui.run('api("p").page')).toBe(before ? before - 1 : 1)
    }
  })
}

test('random input leaves a pinned paginator with steps consistent, and never traps the visitor @both', async ({
  ui,
}) => {
  test.slow()
  const random = seeded(3)
  const oneOf = (...choices) => choices[Math.floor(random() * choices.length)]
  const step = ['p', { 'data-step': '' }, 'step']
  const gallery = carousel({ 'data-step': '' }, items('i', 3))
  const pages = [[step, step], [gallery], [step]].map((children, i) => [
    'section',
    { id: `s${i}` },
    ...children,
  ])
  await ui.show([
    'div',
    null,
    block(900),
    ['StoryFullPage', { id: 'p', pin: true, steps: true }, ...pages],
    block(1500),
  ])

  const actions = [
    () =>
      ui.wheel(
        oneOf(SWIPE.down, SWIPE.down, SWIPE.up, SWIPE.right, notches(3, 20)).slice(0, 15),
        [200, 150],
      ),
    () => ui.press(oneOf('ArrowDown', 'PageDown', 'PageDown', 'PageUp', 'Tab')),
    () => ui.resize({ width: oneOf(500, 800), height: oneOf(401, 600) }),
    () => ui.run(`scrollTo(0, ${oneOf(0, 700, 900, 900, 1300)})`),
  ]
  for (let round = 0; round < 15; round++) {
    for (let i = 0; i < 3; i++) await oneOf(...actions)()
    await ui.rest()
    const [page, stepIndex, reached, turned] = await ui.run(
      '[api("p").page, api("p").stepIndex, $("p").querySelectorAll(":scope > [data-active] p[data-step-reached]").length, api("c").page]',
    )
    expectNear((await ui.box('p', `s${page}`)).top, 0)
    expect(stepIndex, `round ${round}`).toBe(page === 1 ? turned : reached)
  }
  for (let i = 0; i < 12; i++) await ui.roll(notches(1, 0, { size: 600 }), [200, 150])
  expect(await ui.run('scrollY')).toBeGreaterThan(1400)
})
