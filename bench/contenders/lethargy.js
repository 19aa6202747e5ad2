import { Lethargy } from 'lethargy-ts'
import { h, host, imperative } from './host.js'

// It only tells intent from inertia, so the axis test and the lock are added here.
const start = (el, { page, axis, onPage, settings: { lock } }) => {
  const lethargy = new Lethargy()
  let lockedUntil = 0
  el.onwheel = (event) => {
    const [along, across] =
      axis === 'X' ? [event.deltaX, event.deltaY] : [event.deltaY, event.deltaX]
    if (
      event.ctrlKey ||
      !lethargy.check(event) ||
      Math.abs(along) <= Math.abs(across) ||
      event.timeStamp < lockedUntil
    )
      return
    lockedUntil = event.timeStamp + lock
    onPage((page += Math.sign(along)))
  }
}

host(imperative(start, (ref, { pages }) => h('div', { ref }, pages)))
