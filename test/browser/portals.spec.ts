// A paginator that React renders into another document or a shadow root.
import { expect, expectNear, SWIPE, test } from './fixture'

for (const [name, host] of [
  [
    'a frame',
    'Object.assign(document.body.appendChild(document.createElement("iframe")), { width: 620, height: 320 }).contentDocument.body',
  ],
  [
    'a shadow root',
    'document.body.appendChild(document.createElement("div")).attachShadow({ mode: "open" })',
  ],
])
  test(`through a portal into ${name}, the wheel, drag, keys and the loop work`, async ({ ui }) => {
    await ui.app(`() => {
      window.host ??= ${host}
      return ReactDOM.createPortal(h(lib.Carousel, { loop: 'infinite', apiRef: (api) => (apis.c = api), style: { width: 600, height: 300 } },
        [0, 1, 2, 3].map((i) => h('div', { key: i }, i))), host)
    }`)
    await ui.roll(SWIPE.left)
    await ui.drag([100, 150], [400, 0])
    await ui.key('ArrowLeft')
    const left =
      'host.querySelector("[data-active]").getBoundingClientRect().left - api("c").el.getBoundingClientRect().left'
    expect(await ui.run('api("c").page')).toBe(1)
    expectNear(await ui.run(left), 0)
  })
