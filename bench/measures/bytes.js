import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { bundle, printTable } from '../lab.js'

const IMPORTS = {
  SnappyScrollPaginator: "export { SnappyScrollPaginator } from 'snappy-scroll-paginator'",
  'core exports':
    "export { Axis, SnappyScrollPaginator, withPaginationState, withScrollTo, animatedScrollTo } from 'snappy-scroll-paginator'",
  FullPage: "export { FullPage } from 'snappy-scroll-paginator'",
  SnapSections: "export { SnapSections } from 'snappy-scroll-paginator'",
  'Carousel and Scrollbar': "export { Carousel, Scrollbar } from 'snappy-scroll-paginator'",
  Carousel: "export { Carousel } from 'snappy-scroll-paginator'",
  element: "import '../dist/element.js'",
  'all effects': "export * from 'snappy-scroll-paginator/effects'",
  'Embla, wheel, autoplay; no React binding':
    "export { default as a } from 'embla-carousel'; export * from 'embla-carousel-wheel-gestures'; export { default as b } from 'embla-carousel-autoplay'",
  'Swiper, wheel, keys, autoplay, a11y; no CSS':
    "export { default } from 'swiper'; export { Mousewheel, Keyboard, Autoplay, A11y } from 'swiper/modules'",
  'fullPage.js; no CSS': "export { default } from 'fullpage.js'",
}

const weigh = (code) => gzipSync(code, { level: 9 }).length

export async function bytes() {
  const rows = []
  for (const [label, contents] of Object.entries(IMPORTS)) {
    const [{ text }] = await bundle({
      stdin: { contents, resolveDir: 'bench' },
      format: 'esm',
      external: ['react'],
    })
    rows.push([label, weigh(text)])
  }
  // No bundler sees this one.
  rows.push(['plain script, as served', weigh(readFileSync('dist/snappy-paginator.js'))])
  printTable('Bytes, minified and gzipped, without React', [['', 'bytes'], ...rows])
}
