import { notches, sideways, swipe } from '../support/devices'
import { carousel, test } from './fixture'
for (const [n, ev] of [
  ['notch', notches(1, 0, { size: 300 })],
  ['roll', notches(4, 40)],
])
  for (const when of ['api("c").goTo(20)', 'setTimeout(()=>api("c").goTo(20),20)'])
    test(n + when, async ({ ui }) => {
      const renderPage = { code: '(index) => h("div", { id: `v${index}` }, index)' }
      await ui.show(carousel({ numPages: 100, snap: false, renderPage }, [], 'VirtualCarousel'))
      await ui.run(
        `window.T=[];$("c").addEventListener("scroll", () => ${when}, { once: true });$("c").addEventListener("scroll", () => T.push($("c").scrollLeft+':'+api("c").page+':'+api('c').target+api('c').viewport.state()[0]))`,
      )
      await ui.roll(sideways(ev))
      console.log(
        await ui.run('T.join(" ")+JSON.stringify(log)+$("c").scrollLeft+$("c").textContent'),
      )
    })
