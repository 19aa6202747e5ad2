import Lenis from 'lenis'
import 'lenis/dist/lenis.css'
import Snap from 'lenis/snap'
import { h, host, imperative } from './host.js'

const start = (el, { page, settings: { snap: snapOptions } }) => {
  el.children[page].scrollIntoView()
  const lenis = new Lenis({ autoRaf: true })
  const snap = new Snap(lenis, snapOptions)
  snap.addElements(el.children, { ignoreTransform: true })
  return () => {
    snap.destroy()
    lenis.destroy()
  }
}

host(
  imperative(start, (ref, { pages }) => h('div', { ref }, pages)),
  { style: { height: '100vh' } },
)
