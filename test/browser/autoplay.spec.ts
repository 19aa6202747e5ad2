import { block, carousel, expect, items, pager, sleep, test } from './fixture'

const scene = (props = {}) => [
  'div',
  null,
  carousel({ autoplay: 150, scrollDuration: 50, ...props }, items('i', 3)),
  block(3000),
]

/** Whether the gallery turns a page within the next while. */
async function isTurning(ui) {
  await sleep(200)
  const { length } = await ui.pages('c')
  await sleep(700)
  return (await ui.pages('c')).length > length
}

test.describe('@both', () => {
  test.beforeEach(({ ui }) => ui.mouse.move(700, 500))

  test('it steps, starts over at the end, and announces nothing @firefox', async ({ ui }) => {
    await ui.show(scene())
    await expect.poll(async () => (await ui.pages('c')).slice(0, 4)).toEqual([1, 2, 0, 1])
    expect(await ui.run('document.querySelector("[aria-live]").textContent')).toBe('')
  })

  const pauses = {
    'on hover': [(ui) => ui.mouse.move(300, 150), (ui) => ui.mouse.move(700, 500)],
    'on a drag that leaves it': [
      (ui) => ui.drag([590, 150], [150, 0], { release: false }),
      (ui) => ui.mouse.up(),
    ],
    'off screen': [(ui) => ui.run('scrollTo(0, 1000)'), (ui) => ui.run('scrollTo(0, 0)')],
    // A headless browser has no hidden tabs, so this state is faked.
    'in a hidden tab': [true, false].map(
      (value) => (ui) =>
        ui.run(
          `Object.defineProperty(document, 'hidden', { value: ${value}, configurable: true }), document.dispatchEvent(new Event('visibilitychange'))`,
        ),
    ),
  }
  for (const [name, [pause, resume]] of Object.entries(pauses)) {
    test(`it pauses ${name}`, async ({ ui }) => {
      await ui.show(scene())
      await pause(ui)
      expect(await isTurning(ui)).toBe(false)
      await resume(ui)
      expect(await isTurning(ui)).toBe(true)
    })
  }

  test('it does not start under reduced motion', async ({ ui }) => {
    await ui.page.emulateMedia({ reducedMotion: 'reduce' })
    await ui.show(scene())
    expect(await isTurning(ui)).toBe(false)
  })

  test('a marquee moves at its speed, round the loop, and stops where it is @firefox', async ({
    ui,
  }) => {
    await ui.show(scene({ autoplay: { speed: 300 }, loop: 'infinite', itemsPerPage: 2 }))
    const speeds = await ui.run(async () => {
      const found = []
      for (let last; found.length < 200;) {
        const now = [await window.frame(), window.$('c').scrollLeft]
        if (last) found.push(((now[1] - last[1]) / (now[0] - last[0])) * 1000)
        last = now
      }
      return found.sort((a, b) => a - b)
    })
    expect(Math.abs(speeds[100] - 300)).toBeLessThan(30)
    expect((await ui.pages('c')).slice(0, 3)).toEqual([1, 2, 0])
    await ui.mouse.move(300, 150)
    await sleep(50)
    const stopped = await ui.run('$("c").scrollLeft')
    await ui.rest()
    expect(await ui.run('$("c").scrollLeft')).toBe(stopped)
  })
})

test('AutoplayButton stops and starts it, and the callback reports both', async ({ ui }) => {
  const onAutoplayChange = { code: '(isPlaying) => (window.changes ??= []).push(isPlaying)' }
  await ui.show(['PaginatorProvider', null, ['AutoplayButton'], scene({ onAutoplayChange })])
  await ui.page.getByRole('button', { name: 'Stop autoplay' }).click()
  expect(await isTurning(ui)).toBe(false)
  await ui.page.getByRole('button', { name: 'Start autoplay' }).click()
  expect(await isTurning(ui)).toBe(true)
  expect(await ui.run('changes')).toEqual([true, false, true])
})

test('withAutoplay works alone', async ({ ui }) => {
  await ui.mouse.move(700, 500)
  await ui.show(pager({ autoplay: 100, scrollDuration: 50 }, undefined, 'AutoPager'))
  await expect.poll(async () => (await ui.pages()).slice(0, 2)).toEqual([1, 2])
})
