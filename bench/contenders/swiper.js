import Swiper from 'swiper'
import { EffectCoverflow, Mousewheel } from 'swiper/modules'
import 'swiper/css'
import 'swiper/css/effect-coverflow'
import { h, host, imperative } from './host.js'

const start = (el, { page, axis, onPage, settings: { hasCoverFlow, wheel, loop } }) => {
  const swiper = new Swiper(el, {
    modules: hasCoverFlow ? [Mousewheel, EffectCoverflow] : [Mousewheel],
    effect: hasCoverFlow ? 'coverflow' : 'slide',
    direction: axis === 'Y' ? 'vertical' : 'horizontal',
    loop,
    initialSlide: page,
    mousewheel: { forceToAxis: true, ...wheel },
    on: { slideChange: ({ realIndex }) => onPage(realIndex) },
  })
  return () => swiper.destroy()
}

host(
  imperative(start, (ref, { pages }) =>
    h(
      'div',
      { ref, className: 'swiper', style: { height: '100vh' } },
      h('div', { className: 'swiper-wrapper' }, pages),
    ),
  ),
  { className: 'swiper-slide' },
)
