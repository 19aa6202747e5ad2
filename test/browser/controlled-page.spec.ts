// A `page` prop that updates late, never, or while Suspense hides the root.
import { expect, sleep, test } from './fixture'

test.describe('a controlled page @firefox', () => {
  const show = (ui, answer) =>
    ui.app(`() => {
      const [page, setPage] = React.useState(0)
      const onPaginate = (next) => ${answer}
      const apiRef = (api) => (apis.c = api)
      return h(lib.Carousel, { id: 'c', page, onPaginate, apiRef, style: { width: 600, height: 300 } },
        [0, 1, 2].map((i) => h('div', { key: i, id: 'i' + i }, i)))
    }`)

  for (const answer of [
    'setTimeout(setPage, 450, next)',
    'React.startTransition(() => setPage(next))',
  ])
    test(`that is updated by ${answer} does not bounce back, and keeps the focus option`, async ({
      ui,
    }) => {
      await show(ui, answer)
      await ui.drag([550, 150], [-440, 0], { release: false })
      await ui.run(
        'window.least = Infinity, $("c").addEventListener("scroll", () => (least = Math.min(least, $("c").scrollLeft)))',
      )
      await ui.mouse.up()
      await ui.rest()
      await ui.expectAt('c', 1, 'i1')
      expect(await ui.run('least')).toBeGreaterThanOrEqual(439)
      await ui.run('api("c").goTo(2, { focus: true })')
      await expect.poll(() => ui.run('document.activeElement.id')).toBe('i2')
    })

  test('that the parent never updates makes the paginator scroll back', async ({ ui }) => {
    await show(ui, 'null')
    await ui.drag([550, 150], [-440, 0])
    await ui.expectAt('c', 0, 'i0')
  })
})

test('a page that changes under Suspense is there when it is shown', async ({ ui }) => {
  await ui.app(`() => {
    const [state, set] = React.useState({ page: 0 })
    window.set = set
    const Gate = React.useCallback(({ on }) => on ? React.use(on) : null, [])
    return h(React.Suspense, { fallback: 'wait' }, h(Gate, state),
      h(lib.FullPage, { id: 'p', page: state.page, apiRef: (api) => api && (apis.p = api) }, [0, 1, 2].map((i) => h('section', { key: i, id: 's' + i }))))
  }`)
  await ui.run('set({ page: 2, on: new Promise((resolve) => setTimeout(resolve, 200)) })')
  await sleep(600)
  await ui.rest()
  await ui.expectAt('p', 2, 's2')
})
