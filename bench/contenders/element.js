import { useId } from 'react'
import 'snappy-scroll-paginator/element'
import { h, host } from './host.js'

host(function Element({ pages, settings: { isGallery, hasId } }) {
  const id = useId()
  return h('snappy-paginator', { fullpage: !isGallery, id: hasId ? id : undefined }, pages)
})
