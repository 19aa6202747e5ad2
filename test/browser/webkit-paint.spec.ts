// What WebKit's compositor puts on the screen during a turn.
import { expect, fullPage, sleep, test } from './fixture'

const colourOf = (page) => 0x100080 + page * 0x1400
const pageOf = (colour) => (colour - colourOf(0)) / 0x1400
const pages = Array.from({ length: 10 }, (_, i) => [
  'section',
  { id: `s${i}`, style: { background: `#${colourOf(i).toString(16)}` } },
])

for (const motion of [undefined, 'steadyScrollTo', 'animatedScrollTo', 'nativeScrollTo'])
  test(`${motion ?? 'the default'} paints no gap and never moves backwards @webkit`, async ({
    ui,
  }) => {
    const scrollTo = motion && { code: `lib.${motion}` }
    await ui.show(fullPage({ initialPage: 5, scrollTo }, pages))
    await expect.poll(() => ui.column(200).includes(colourOf(5))).toBe(true)
    await ui.rest()
    const [top, bottom] = ['indexOf', 'lastIndexOf'].map((find) =>
      ui.column(200)[find](colourOf(5)),
    )
    // The rows at the edges, and the one between two pages, may be blends.
    const read = () => ui.column(200).slice(top + 2, bottom - 1)

    let between = 0
    for (const [from, to] of [
      [5, 6],
      [6, 7],
      [7, 8],
      [8, 7],
    ]) {
      const shown = [from]
      await ui.run(`void setTimeout(() => api('p').goTo(${to}), 50)`)
      for (const end = Date.now() + 1200; Date.now() < end; await sleep(4)) {
        const rows = read()
        // The screen was being painted as it was read.
        if (`${rows}` !== `${read()}`) continue
        const known = rows.map(pageOf).filter((page) => page === from || page === to)
        expect(rows.length - known.length, 'rows that show neither page').toBeLessThanOrEqual(2)
        shown.push(+(known.reduce((sum, page) => sum + page) / known.length).toFixed(2))
      }
      expect(shown).toEqual(shown.toSorted((a, b) => (a - b) * (to - from)))
      expect(shown.at(-1)).toBe(to)
      between += shown.filter((place) => !Number.isInteger(place)).length
    }
    expect(between, 'readings in mid-turn').toBeGreaterThan(0)
  })
