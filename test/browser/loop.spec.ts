import { carousel, expect, expectNear, items, pager, SWIPE, test } from './fixture'

const ring = (count, props = {}) => carousel({ loop: 'infinite', ...props }, items('i', count))

/** Watches each frame from now on for a gap in the view, and for the travel on screen. */
const watch = (ui) =>
  ui.run(() => {
    const root = window.$('c')
    Object.assign(window, { gaps: 0, travel: 0 })
    let before
    const look = () => {
      const boxes = [...root.children].map((item) => window.boxIn('c', item))
      const shown = boxes.map(({ left, width }) =>
        Math.max(0, Math.min(600, left + width) - Math.max(0, left)),
      )
      if (shown.reduce((a, b) => a + b) < 598) window.gaps++
      const i = shown.indexOf(Math.max(...shown))
      if (before && Math.abs(before[i].left - boxes[i].left) < 600)
        window.travel += before[i].left - boxes[i].left
      before = boxes
    }
    // A resize observer runs after every animation frame callback, just before the paint.
    const probe = document.body.appendChild(document.createElement('div'))
    new ResizeObserver(look).observe(probe)
    const tick = (n) =>
      requestAnimationFrame(() => tick(n + 1), (probe.style.width = `${(n % 2) + 1}px`))
    tick(0)
    return window.frame().then(window.frame)
  })

test.describe('@both @firefox', () => {
  for (const count of [2, 5]) {
    test(`${count} items: wheel, keys and drag loop both ways with no visible gap or jump`, async ({
      ui,
    }) => {
      await ui.show(ring(count))
      await watch(ui)
      await ui.roll(SWIPE.left)
      await ui.expectAt('c', count - 1, `i${count - 1}`)
      expectNear(await ui.run('travel'), -600, 2)
      await ui.run('$("c").focus()')
      await ui.key('ArrowRight', 'ArrowRight')
      await ui.expectAt('c', 1, 'i1')
      expectNear(await ui.run('travel'), 600, 3)
      await ui.drag([100, 150], [400, 0])
      await ui.drag([100, 150], [400, 0])
      await ui.expectAt('c', count - 1, `i${count - 1}`)
      expect(await ui.run('[gaps, $("c").children.length]')).toEqual([0, count])
    })
  }

  test('goTo takes the short way', async ({ ui }) => {
    await ui.show(ring(9, { scrollDuration: 1000 }))
    await watch(ui)
    await ui.run('api("c").goTo(7)')
    await ui.rest()
    expectNear(await ui.run('travel'), -1200, 3)
  })

  test('it works right to left, on Y, centred and in pages', async ({ ui }) => {
    await ui.show(ring(7, { dir: 'rtl', itemsPerPage: 3, gap: 12 }))
    await ui.roll(SWIPE.right)
    await ui.expectAt('c', 2, 'i6', 'right')
    expectNear((await ui.box('c', 'i0')).right, 204)
    await ui.show(ring(5, { axis: 'Y', itemsPerPage: 3, align: 'center', scrollBy: 'item' }))
    await ui.expectAt('c', 0, 'i4', 'top')
    await ui.roll(SWIPE.up)
    await ui.expectAt('c', 4, 'i3', 'top')
  })

  test('too few items to loop get inert clones with no ids', async ({ ui }) => {
    await ui.show(ring(2, { itemsPerPage: 1.5, scrollBy: 'item' }))
    await watch(ui)
    await ui.roll(SWIPE.right)
    await ui.expectAt('c', 1, 'i1')
    const copies = await ui.run(
      '[...$("c").children].slice(2).map((copy) => copy.inert && copy.ariaHidden === "true" && !copy.id)',
    )
    expect(copies.length > 0 && copies.every(Boolean)).toBe(true)
    expect(await ui.run('[gaps, api("c").numPages]')).toEqual([0, 2])
    await ui.render(ring(6, { itemsPerPage: 1.5, scrollBy: 'item' }))
    await ui.rest()
    expect(await ui.run('$("c").children.length')).toBe(6)
    await ui.expectAt('c', 1, 'i1')
  })

  test('items can be removed while the loop wraps around, and the loop can be switched off', async ({
    ui,
  }) => {
    await ui.show(ring(5, { scrollDuration: 1000 }))
    await ui.run('api("c").prev()')
    await ui.render(ring(3, { scrollDuration: 1000 }))
    await ui.rest()
    await ui.expectAt('c', 2, 'i2')
    await ui.render(ring(3, { loop: false }))
    await ui.rest()
    await ui.expectAt('c', 2, 'i2')
    expect(await ui.run('$("c").scrollWidth')).toBe(1800)
  })
})

test('buttons go round, however fast they are pressed', async ({ ui }) => {
  await ui.show(['PaginatorProvider', null, ring(3), ['PrevButton', { id: 'prev' }]])
  await ui.page.click('#prev', { clickCount: 7, delay: 20 })
  await ui.rest()
  await ui.expectAt('c', 2, 'i2')
})

test('withLoop works alone', async ({ ui }) => {
  await ui.show(pager({ loop: 'infinite' }, undefined, 'LoopPager'))
  await ui.roll(SWIPE.up)
  await ui.expectAt('p', 3, 's3')
})

test.describe('touch @both', () => {
  test.use({ emulate: { hasTouch: true, isMobile: true } })

  for (const count of [2, 4]) {
    test(`${count} items go round both ways`, async ({ ui }) => {
      await ui.show(ring(count))
      for (const [from, by] of [
        [100, 350],
        [500, -350],
        [500, -350],
      ]) {
        await ui.touch([from, 150], [by, 0])
        await ui.rest()
      }
      expect(await ui.pages('c')).toEqual([count - 1, 0, 1])
      await ui.expectAt('c', 1, 'i1')
    })
  }
})

test('a burst of changes to the items and the size leaves it on its item @both @firefox', async ({
  ui,
}) => {
  await ui.show(ring(6, { itemsPerPage: 2, initialPage: 1 }))
  for (const [count, width] of [
    [7, 450],
    [5, 785],
    [8, 500],
    [4, 628],
    [6, 628],
    [5, 628],
  ]) {
    await ui.render(ring(count, { itemsPerPage: 2, style: { width } }))
    await ui.run('frame()')
  }
  await ui.rest()
  await ui.expectAt('c', 1, 'i2')
  expect(await ui.pages('c')).toEqual([])
})

test('each of many looping shelves forces one layout as it mounts', async ({ ui }) => {
  const shelf = (_, i) =>
    carousel({ id: `c${i}`, loop: true, itemsPerPage: 4 }, items(`i${i}-`, 16))
  const layouts = async () =>
    (await ui.cdp.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount')
      .value
  await ui.show(null)
  await ui.cdp.send('Performance.enable')
  const before = await layouts()
  // Not in StrictMode, which mounts each twice.
  await ui.run(
    (scene) =>
      window.ReactDOM.flushSync(() =>
        window
          .createRoot(window.$('app').appendChild(document.createElement('div')))
          .render(window.toReact(scene)),
      ),
    ['div', null, ...Array.from({ length: 10 }, shelf)],
  )
  await ui.rest()
  expect((await layouts()) - before).toBeLessThanOrEqual(12)
})

for (const scrollBy of [undefined, 'item'])
  test(`a centred loop of auto items opens on its first; scrollBy: ${scrollBy} @both`, async ({
    ui,
  }) => {
    const props = { loop: true, align: 'center', itemsPerPage: 'auto', gap: 10 }
    await ui.show(
      carousel(
        { ...props, ...(scrollBy && { scrollBy }) },
        items('i', 8, { style: { width: 180 } }),
      ),
    )
    await ui.rest()
    const { left, right } = await ui.box('c', 'i0')
    expectNear(left, right, 2)
    expect(await ui.run('[api("c").page, log]')).toEqual([0, []])
  })
