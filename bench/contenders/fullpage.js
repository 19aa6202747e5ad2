import fullpage from 'fullpage.js'
import 'fullpage.js/dist/fullpage.css'
import { h, host, imperative } from './host.js'

const start = (el, { page, onPage, settings: { scrollingSpeed = 700 } }) => {
  el.children[page].classList.add('active')
  const api = new fullpage(el, {
    licenseKey: 'gplv3-license',
    scrollingSpeed,
    scrollOverflow: false,
    onLeave: (_, { index }) => void onPage(index),
  })
  return () => api.destroy('all')
}

host(
  imperative(start, (ref, { pages }) => h('div', { ref }, pages)),
  { className: 'section' },
)
