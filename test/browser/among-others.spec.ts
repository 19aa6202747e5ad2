// A gallery next to other content on a web page.
import { block, carousel, expect, items, sleep, test } from './fixture'

test.describe('@both @firefox', () => {
  test('a drag that ends outside the gallery fires no click', async ({ ui }) => {
    await ui.show([
      'a',
      { href: '#followed', style: { display: 'block' } },
      carousel(),
      block(200, { id: 'below' }),
    ])
    await ui.run(
      'document.addEventListener("click", () => (window.clicks = (window.clicks ?? 0) + 1), true)',
    )
    await ui.drag([500, 250], [-400, 120], { steps: 12 })
    expect(await ui.run('[location.hash, window.clicks ?? 0, api("c").page]')).toEqual(['', 0, 1])
    await ui.click('#below')
    expect(await ui.run('location.hash')).toBe('#followed')
  })

  for (const [what, type, props] of [
    ['a loop', 'Carousel', {}],
    ['a loop with steps', 'StepsCarousel', { steps: true }],
    ['a loop whose pin is off', 'StoryCarousel', { pin: false }],
  ])
    test(`after a drag on ${what}, the gallery handles only the arrow keys`, async ({ ui }) => {
      await ui.show(['div', null, carousel({ loop: true, ...props }, undefined, type), block(3000)])
      await ui.drag([500, 150], [-400, 0])
      await ui.key('ArrowRight')
      for (const key of ['Space', 'PageDown', 'End']) {
        const before = await ui.run('scrollY')
        await ui.key(key)
        expect(await ui.run('scrollY'), key).toBeGreaterThan(before)
      }
      expect(await ui.pages('c')).toEqual([1, 2])
    })

  test('after a drag on a pinned gallery, all keys page', async ({ ui }) => {
    await ui.show(['div', null, carousel({ pin: true }, undefined, 'StoryCarousel'), block(3000)])
    await ui.drag([500, 150], [-400, 0])
    await ui.key('PageDown', 'Space')
    expect([await ui.pages('c'), await ui.run('scrollY')]).toEqual([[1, 2, 3], 0])
  })

  test('autoplay waits while the mouse is on an arrow over the gallery', async ({ ui }) => {
    const arrow = [
      'button',
      { style: { position: 'absolute', top: 100, left: 580, width: 44, height: 44 } },
    ]
    await ui.show(['div', null, carousel({ autoplay: 300 }), arrow])
    await ui.mouse.move(615, 120)
    await sleep(100)
    expect(await ui.run('api("c").isPaused')).toBe(true)
    await ui.mouse.move(700, 500)
    await expect.poll(() => ui.run('api("c").isPaused')).toBe(false)
  })
})

test('the arrow keys keep working when the focused dot leaves the visible range of dots @firefox', async ({
  ui,
}) => {
  await ui.show([
    'PaginatorProvider',
    null,
    carousel({ scrollDuration: 0 }, items('i', 30)),
    ['Dots', { id: 'dots' }],
  ])
  await ui.run('$("dots").firstChild.focus()')
  for (let i = 0; i < 14; i++) await ui.press('ArrowRight')
  expect(await ui.run('[api("c").page, $("dots").contains(document.activeElement)]')).toEqual([
    14,
    true,
  ])
})

test('a vertical paginator warns if it has no height, but not if its items just fit', async ({
  ui,
}) => {
  await ui.show(carousel({ axis: 'y', itemsPerPage: 6 }))
  expect(await ui.run('warnings')).toEqual([])
  await ui.show(carousel({ axis: 'y', style: { height: '100%' } }))
  expect(await ui.run('warnings')).toEqual([expect.stringContaining('Give it a height')])
})
