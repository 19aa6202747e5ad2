import Embla from 'embla-carousel'
import { WheelGesturesPlugin } from 'embla-carousel-wheel-gestures'
import { h, host, imperative } from './host.js'

const start = (el, { page, axis, onPage, settings: { skipSnaps = false, loop = false } }) => {
  const embla = Embla(el, { axis: axis.toLowerCase(), startIndex: page, skipSnaps, loop }, [
    WheelGesturesPlugin(),
  ])
  embla.on('select', () => onPage(embla.selectedScrollSnap()))
  return () => embla.destroy()
}

host(
  imperative(start, (ref, { pages, axis, settings: { isShelf } }) =>
    h(
      'div',
      { ref, style: { overflow: 'hidden' } },
      h(
        'div',
        {
          style: {
            display: 'flex',
            '--size': isShelf ? '25%' : '100%',
            height: isShelf ? 200 : '100vh',
            flexDirection: axis === 'Y' ? 'column' : 'row',
          },
        },
        pages,
      ),
    ),
  ),
  { style: { flex: '0 0 var(--size)', minHeight: 0 } },
)
