import { useId } from 'react'
import 'snappy-scroll-paginator/element'
import { h, host } from './host.js'

host(function Element({ pages, settings: { isGallery, hasId, loop, isShelf } }) {
  const id = useId()
  const props = {
    id: hasId ? id : undefined,
    fullpage: !isGallery,
    loop,
    itemsPerPage: isShelf ? 4 : 1,
    style: { height: isShelf ? 200 : '100vh' },
  }
  return h('snappy-paginator', props, pages)
})
