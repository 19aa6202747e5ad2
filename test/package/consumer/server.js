import { createRequire } from 'node:module'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'

console.error = (...parts) => {
  throw new Error(parts.join(' '))
}

for (const load of [(name) => import(name), createRequire(import.meta.url)]) {
  const { Carousel, Dots } = await load('snappy-scroll-paginator')
  const { createPaginator } = await load('snappy-scroll-paginator/core')
  const { interpolate } = await load('snappy-scroll-paginator/effects')
  await load('snappy-scroll-paginator/element')
  const html = renderToString(createElement(Carousel, { numPages: 3 }, createElement(Dots)))
  console.log(html.match(/<button/g).length, typeof createPaginator, interpolate(1, [0, 2], [0, 8]))
}
