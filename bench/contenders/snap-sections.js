import { SnapSections } from 'snappy-scroll-paginator'
import { h, host } from './host.js'

host(({ page, pages }) => h(SnapSections, { initialPage: page }, pages), {
  style: { height: '100vh' },
})
