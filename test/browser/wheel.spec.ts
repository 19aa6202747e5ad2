import { notches, sequence, swipe } from '../support/devices'
import {
  block,
  carousel,
  expect,
  expectNear,
  fullPage,
  items,
  ORIGIN,
  pager,
  sections,
  sleep,
  SWIPE,
  test,
} from './fixture'

const inDocument = (scene) => ['div', null, scene, block(3000)]
const tall = (id) => ['section', { id }, block(1200)]

test.describe('@both @firefox @webkit', () => {
  test('a hard swipe is one page, and a reversal goes back', async ({ ui }) => {
    await ui.show(fullPage())
    await ui.roll(swipe({ peak: 30 }))
    await ui.expectAt('p', 1, 's1')
    await ui.roll(sequence(swipe({ coast: 250 }), 50, SWIPE.up))
    expect(await ui.pages()).toEqual([1, 2, 1])
    await ui.expectAt('p', 1, 's1')
  })

  test('a second swipe during the momentum is a second page', async ({ ui }) => {
    await ui.show(fullPage({ scrollDuration: 1200 }))
    await ui.roll(sequence(swipe({ peak: 8, coast: 450 }), 70, SWIPE.down))
    expect(await ui.pages()).toEqual([1, 2])
    await ui.expectAt('p', 2, 's2')
  })

  test('separate notches are a page each, and a quick flick is one', async ({ ui }) => {
    await ui.show(fullPage())
    await ui.roll(notches(2, 500))
    await ui.roll(notches(5, 20))
    expect(await ui.pages()).toEqual([1, 2, 3])
  })

  test('X in Y: each axis moves its own paginator', async ({ ui }) => {
    await ui.show(fullPage({}, [['section', { id: 'first' }, carousel()], ...sections(2)]))
    await ui.roll(SWIPE.right)
    expect([await ui.pages('c'), await ui.pages()]).toEqual([[1], []])
    await ui.roll(SWIPE.down)
    expect([await ui.pages('c'), await ui.pages()]).toEqual([[1], [1]])
  })

  test('Y in X: each axis moves its own paginator', async ({ ui }) => {
    await ui.show(
      fullPage({ axis: 'X' }, [['section', null, carousel({ axis: 'Y' })], ...sections(2)]),
    )
    await ui.roll(SWIPE.down)
    await ui.roll(SWIPE.right)
    expect([await ui.pages('c'), await ui.pages()]).toEqual([[1], [1]])
  })

  test('Y in Y: the innermost paginator that can move does so, and keeps the whole gesture', async ({
    ui,
  }) => {
    await ui.show(
      fullPage({}, [
        sections(1)[0],
        ['section', null, carousel({ axis: 'Y' }, items('i', 2))],
        block(10),
      ]),
    )
    await ui.roll(swipe({ peak: 20 }))
    expect([await ui.pages('c'), await ui.pages()]).toEqual([[], [1]])
    await ui.roll(SWIPE.down)
    expect([await ui.pages('c'), await ui.pages()]).toEqual([[1], [1]])
    await ui.roll(SWIPE.down)
    expect([await ui.pages('c'), await ui.pages()]).toEqual([[1], [1, 2]])
  })

  test('a tall section scrolls to its end, and only a new gesture pages', async ({ ui }) => {
    await ui.show(fullPage({}, [tall('tall'), ...sections(2)]))
    await ui.roll(swipe({ peak: 15 }))
    expect(await ui.pages()).toEqual([])
    expect(await ui.run('$("p").scrollTop')).toBe(0)
    expectNear(await ui.run('$("tall").scrollTop + $("tall").clientHeight'), 1200)
    await ui.roll(SWIPE.down)
    expect(await ui.pages()).toEqual([1])
  })

  test('momentum scrolls neither the new page nor the document', async ({ ui }) => {
    await ui.show(inDocument(fullPage({}, [...sections(1), tall('tall')])))
    await ui.roll(swipe({ peak: 20 }))
    expect(await ui.run('[api("p").page, $("tall").scrollTop, scrollY]')).toEqual([1, 0, 0])
  })

  test('the gesture after the last page passes to the document', async ({ ui }) => {
    await ui.show(inDocument(fullPage({}, sections(2))))
    await ui.roll(SWIPE.down)
    expect(await ui.run('scrollY')).toBe(0)
    await ui.roll(SWIPE.down)
    expect(await ui.run('scrollY')).toBeGreaterThan(100)
  })

  test('a vertical wheel over a gallery scrolls the document', async ({ ui }) => {
    await ui.show(inDocument(carousel()))
    await ui.roll(SWIPE.down)
    expect(await ui.pages('c')).toEqual([])
    expect(await ui.run('scrollY')).toBeGreaterThan(100)
  })

  test('wheelAxis="both" lets a plain mouse drive a gallery', async ({ ui }) => {
    await ui.show(carousel({ wheelAxis: 'both' }))
    await ui.roll(notches(1, 0))
    await ui.expectAt('c', 1, 'i1')
  })
})

test.describe('@firefox @webkit', () => {
  test('the bare composition pages, and holds the gesture at its edge', async ({ ui }) => {
    await ui.show(inDocument(pager()))
    await ui.roll(SWIPE.down)
    await ui.expectAt('p', 1, 's1')
    await ui.run('api("p").goTo("last", { immediate: true })')
    await ui.roll(SWIPE.down)
    expect(await ui.run('scrollY')).toBe(0)
  })

  test('a gesture that began on the document does not page what slides under the pointer', async ({
    ui,
  }) => {
    await ui.show([
      'div',
      null,
      block(300),
      pager({ style: { height: 2000, overflow: 'hidden' } }),
      block(3000),
    ])
    await ui.roll(SWIPE.down)
    expect(await ui.pages()).toEqual([])
    expect(await ui.run('scrollY')).toBeGreaterThan(200)
  })

  test('momentum turns no page when the lock ends', async ({ ui }) => {
    await ui.show(pager({ scrollDuration: 1200 }))
    await ui.roll(sequence(swipe({ coast: 250 }), 70, swipe({ peak: 30, decay: 350 })))
    expect(await ui.pages()).toEqual([1])
  })
})

test.describe('@both', () => {
  test('steady wheel scrolling keeps paging', async ({ ui }) => {
    await ui.show(fullPage({}, sections(10)))
    await ui.roll(notches(20, 100))
    expect(await ui.pages()).toEqual([1, 2, 3, 4])
  })

  test('a page that is busy for 300 ms still turns one page', async ({ ui }) => {
    await ui.show(fullPage())
    await ui.run(() => {
      const block = () => {
        for (const end = performance.now() + 300; performance.now() < end;);
      }
      document.getElementById('p').addEventListener('scroll', block, { once: true })
    })
    await ui.roll(swipe({ peak: 20 }))
    expect(await ui.pages()).toEqual([1])
  })

  test('Shift makes the wheel horizontal, and Ctrl is left to the browser', async ({ ui }) => {
    await ui.show(carousel())
    await ui.roll(notches(1, 0), undefined, 8)
    expect(await ui.pages('c')).toEqual([1])
    await ui.run('addEventListener("wheel", (event) => (window.zoom = !event.defaultPrevented))')
    await ui.roll([[0, 100, 0]], undefined, 2)
    expect(
      await ui.run('[window.zoom, log.filter((entry) => entry.source === "wheel").length]'),
    ).toEqual([true, 1])
  })

  test('every event of a horizontal swipe is cancelled, even a first one that points down', async ({
    ui,
  }) => {
    await ui.show(carousel())
    await ui.run(
      'window.seen = []; document.addEventListener("wheel", () => {}); addEventListener("wheel", (event) => seen.push(event), { capture: true, passive: true })',
    )
    await ui.roll(sequence([[0, 0, 1]], 16, SWIPE.right))
    expect(await ui.run('seen.length > 10 && seen.every((event) => event.defaultPrevented)')).toBe(
      true,
    )
    expect(await ui.pages('c')).toEqual([1])
  })

  test('an ignored subtree and a modal dialog page nothing', async ({ ui }) => {
    await ui.show(
      fullPage({}, [
        [
          'section',
          null,
          block(300, { 'data-paginator-ignore': '' }),
          ['dialog', { id: 'modal' }, block(100)],
        ],
        ...sections(2),
      ]),
    )
    await ui.roll(SWIPE.down)
    await ui.run('$("modal").showModal()')
    await ui.roll(SWIPE.down, [400, 300])
    await ui.roll(SWIPE.down, [20, 550])
    await ui.key('PageDown')
    await ui.run('document.activeElement.blur()')
    await ui.key('PageDown')
    expect(await ui.run('[log, $("p").scrollTop]')).toEqual([[], 0])
  })
})

test('Chromium lets a sequence be cancelled only if its first event was', async ({ ui }) => {
  // This is why a paginator cancels a gesture's first events, before its direction is clear.
  const cancelableAfter = async (cancels) => {
    await ui.show(block(5000))
    await ui.run((count) => {
      window.seen = []
      addEventListener(
        'wheel',
        (event) => window.seen.push(event.cancelable) <= count && event.preventDefault(),
        { passive: false },
      )
    }, cancels)
    await sleep(100)
    await ui.cdp.send('Input.synthesizeScrollGesture', {
      x: 300,
      y: 200,
      yDistance: -400,
      gestureSourceType: 'mouse',
    })
    return ui.run('[seen[0], seen[8], scrollY > 0]')
  }
  expect(await cancelableAfter(0)).toEqual([true, false, true])
  expect(await cancelableAfter(3)).toEqual([true, true, true])
})

test('one latched sequence turns one page, and scrolls tall content natively', async ({ ui }) => {
  await ui.show(fullPage({}, [...sections(1), tall('tall'), block(10)]))
  const gesture = async () => {
    await ui.cdp.send('Input.synthesizeScrollGesture', {
      x: 300,
      y: 200,
      yDistance: -900,
      speed: 1500,
      gestureSourceType: 'mouse',
    })
    await ui.rest()
    return ui.run('[api("p").page, $("tall").scrollTop]')
  }
  expect([await gesture(), await gesture(), await gesture()]).toEqual([
    [1, 0],
    [1, 600],
    [2, 600],
  ])
})

test.describe('a horizontal swipe out of the first page @both', () => {
  const shelf = carousel()

  test("does not trigger the browser's back navigation", async ({ ui }) => {
    await ui.show(shelf)
    await ui.roll(SWIPE.left)
    await ui.mouse.click(700, 500)
    await sleep(500)
    expect(ui.page.url()).toBe(`${ORIGIN}/`)
  })

  test('scrolls an ancestor that can scroll in that direction', async ({ ui }) => {
    const wide = ['div', { style: { width: 3000, paddingLeft: 300 } }, shelf]
    await ui.show(['div', { id: 'outer', style: { overflowX: 'auto' } }, wide])
    await ui.run('$("outer").scrollLeft = 200')
    await ui.roll(SWIPE.left)
    await ui.mouse.click(700, 500)
    await sleep(500)
    expect([ui.page.url(), await ui.run('$("outer").scrollLeft')]).toEqual([`${ORIGIN}/`, 0])
  })
})
