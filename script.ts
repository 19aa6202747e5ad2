// The plain script: it registers the element, and enhances the markup once that is parsed.
import { initAll } from './element'
import { createPaginator } from './src/dom/create-paginator'

if (globalThis.document) {
  Object.assign(window, { SnappyPaginator: { createPaginator, initAll } })
  if (document.readyState === 'loading')
    document.addEventListener('DOMContentLoaded', () => initAll())
  else initAll()
}
