// These run in headed browsers under xvfb-run, with notches from xdotool.
import { notches, reverse, sequence } from '../support/devices'
import { block, carousel, expect, fullPage, items, sections, sleep, test } from './fixture'

const tall = (id) => ['section', { id }, block('calc(100dvh + 150px)')]
const NOTCH = notches(1, 0)

test.describe('@real', () => {
  test('two tall sections in a row are each scrolled to their end', async ({ ui }) => {
    await ui.show(fullPage({}, [tall('a'), tall('b'), ...sections(8)]))
    await ui.run(
      'window.left = []; new MutationObserver(() => left.push(Math.round($("b").scrollTop))).observe($("s0"), { attributeFilter: ["data-active"] })',
    )
    await ui.roll(notches(9, 330))
    expect((await ui.run('left'))[0]).toBe(150)
  })

  for (const [name, scene, id] of [
    ['a full page', fullPage({ initialPage: 3 }), 'p'],
    [
      'a gallery',
      carousel({ wheelAxis: 'both', initialPage: 3, style: { height: 500 } }, items('i', 4)),
      'c',
    ],
  ])
    test(`a wheel notch out of ${name} and a notch back each move only one scroller`, async ({
      ui,
    }) => {
      await ui.show(['div', null, scene, block(3000)])
      await ui.roll(sequence(NOTCH, 250, reverse(NOTCH)))
      const [scrolled, page] = await ui.run(`[scrollY, api('${id}').page]`)
      expect(scrolled < 20).toBe(page === 3)
    })

  test('notches that scroll past a hero stop at a full page, and then turn it', async ({ ui }) => {
    await ui.show(['div', null, block(300), fullPage({}, sections(9)), block(3000)])
    await ui.roll(notches(7, 330))
    expect(await ui.run('[Math.round(scrollY), api("p").page > 1]')).toEqual([300, true])
  })

  test('a pinned paginator stops a wheel flick', async ({ ui }) => {
    await ui.show([
      'div',
      null,
      block(400),
      ['StoryFullPage', { id: 'p' }, ...sections(3)],
      block(3000),
    ])
    await ui.roll(notches(7, 25))
    expect(await ui.run('[Math.round(scrollY), api("p").page]')).toEqual([400, 0])
  })

  test('SnapSections stops a wheel flick from above, and at the end of a tall section', async ({
    ui,
  }) => {
    const pages = [block('calc(100vh + 150px)'), block('100vh'), block('100vh')]
    await ui.show(['div', null, block(200), ['SnapSections', { id: 'p' }, ...pages], block(900)])
    const after = async (events) => (
      await ui.roll(events),
      ui.run('[Math.round(scrollY), api("p").page]')
    )
    expect([await after(notches(6, 25)), await after(notches(6, 25)), await after(NOTCH)]).toEqual([
      [200, 0],
      [350, 0],
      [350 + (await ui.run('innerHeight')), 1],
    ])
  })

  test('with Lenis, a tall section is scrolled and left', async ({ ui }) => {
    await ui.show(['div', null, fullPage({}, [tall('a'), ...sections(6)]), block(900)], 'site')
    await ui.run('new Lenis({ autoRaf: true }), 0')
    await ui.roll(notches(5, 330))
    expect(await ui.run('[scrollY, Math.round($("a").scrollTop), api("p").page > 0]')).toEqual([
      0,
      150,
      true,
    ])
  })

  for (const [name, events] of [
    ['a notch', NOTCH],
    ['a flick', notches(6, 25)],
  ])
    test(`${name} over a frame turns one page`, async ({ ui }) => {
      const frame = [
        'section',
        null,
        ['iframe', { src: 'data:text/html,hello', style: { width: 600, height: 350 } }],
      ]
      await ui.show(fullPage({}, [frame, ...sections(3)]))
      await sleep(300)
      await ui.roll(events)
      await ui.expectAt('p', 1, 's0')
    })
})
