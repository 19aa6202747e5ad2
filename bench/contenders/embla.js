import Embla from 'embla-carousel'
import { WheelGesturesPlugin } from 'embla-carousel-wheel-gestures'
import { h, host, imperative } from './host.js'

const start = (el, { page, axis, onPage, settings: { skipSnaps = false } }) => {
  const embla = Embla(el, { axis: axis.toLowerCase(), startIndex: page, skipSnaps }, [
    WheelGesturesPlugin(),
  ])
  embla.on('select', () => onPage(embla.selectedScrollSnap()))
  return () => embla.destroy()
}

host(
  imperative(start, (ref, { pages, axis }) =>
    h(
      'div',
      { ref, style: { overflow: 'hidden' } },
      h(
        'div',
        {
          style: {
            display: 'flex',
            height: '100vh',
            flexDirection: axis === 'Y' ? 'column' : 'row',
          },
        },
        pages,
      ),
    ),
  ),
  { style: { flex: '0 0 100%', minHeight: 0 } },
)
