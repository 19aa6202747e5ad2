import { carousel, expect, items, sleep, test } from './fixture'

const cards = (count, style = {}) =>
  items('i', count, {
    style: { background: 'teal', overflow: 'hidden', transition: 'all 0.2s', ...style },
  })
const QUICK = { loop: true, autoplay: 120, gap: 10 }

for (const [name, scene] of Object.entries({
  'four cards at 3.3 to a page': carousel({ ...QUICK, itemsPerPage: 3.3 }, cards(4)),
  'a centred loop of three': carousel(
    { ...QUICK, itemsPerPage: 2.4, align: 'center', scrollBy: 'item' },
    cards(3),
  ),
  'two slides that peek, with rests between': carousel(
    { ...QUICK, autoplay: 250, itemsPerPage: 1.2, align: 'center' },
    cards(2),
  ),
  'two upright slides': carousel({ ...QUICK, axis: 'y' }, cards(2)),
  'a short marquee': carousel(
    { loop: true, autoplay: { speed: 300 }, itemsPerPage: 'auto', dir: 'rtl' },
    cards(3, { width: 90 }),
  ),
}))
  test(`playing shifts no layout: ${name} @both`, async ({ ui }) => {
    await ui.show(scene)
    await ui.run(() => {
      window.score = 0
      new PerformanceObserver((list) => {
        for (const { value } of list.getEntries()) window.score += value
      }).observe({ type: 'layout-shift', buffered: true })
    })
    await sleep(3000)
    expect((await ui.pages('c')).length).toBeGreaterThan(4)
    expect(await ui.run('score')).toBeLessThan(0.005)
  })
