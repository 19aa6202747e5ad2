// The plain script: it registers the element, and enhances the markup once that is parsed.
import { initAll } from './element'
import { createPaginator } from './src/dom/create-paginator'
import { supports } from './src/util/dom'

if (supports(globalThis, 'document')) {
  Object.assign(window, { SnappyPaginator: { createPaginator, initAll } })
  if (document.readyState === 'loading')
    document.addEventListener('DOMContentLoaded', () => initAll())
  else initAll()
}
