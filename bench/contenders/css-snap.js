import { h, host, imperative } from './host.js'

const start = (el, { page }) => {
  const { style } = document.documentElement
  el.children[page].scrollIntoView()
  style.scrollSnapType = 'y mandatory'
  return () => style.removeProperty('scroll-snap-type')
}

host(
  imperative(start, (ref, { pages }) => h('div', { ref }, pages)),
  { style: { height: '100vh', scrollSnapAlign: 'start', scrollSnapStop: 'always' } },
)
