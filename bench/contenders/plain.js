// Galleries in plain HTML, each with dots, two buttons and a counter outside its root.
import { createPaginator } from 'snappy-scroll-paginator/core'
import 'snappy-scroll-paginator/element'

const CARDS = 12
const CARD = '<div style="flex:0 0 25%;height:100px"></div>'

function shelf(tag, id) {
  const layout = tag === 'div' ? 'style="display:flex;overflow:auto"' : 'items-per-page="4"'
  return `<section><${tag} id="${id}" ${layout}>${CARD.repeat(CARDS)}</${tag}>
    <nav data-paginator-dots="${id}"></nav><b data-paginator-current="${id}"></b>
    <p data-paginator="${id}"><button data-goto="prev">Previous</button><button data-goto="next">Next</button></p></section>`
}

Object.assign(window, {
  /** Adds all shelves at once, or one in each microtask. */
  async mount({ copies, isElement, isOneByOne }) {
    const app = document.getElementById('app')
    const ids = Array.from({ length: copies }, (_, i) => `shelf${i}`)
    for (const batch of isOneByOne ? ids.map((id) => [id]) : [ids]) {
      const html = batch.map((id) => shelf(isElement ? 'snappy-paginator' : 'div', id))
      app.insertAdjacentHTML('beforeend', html.join(''))
      if (!isElement) for (const id of batch) createPaginator(document.getElementById(id))
      await Promise.resolve()
    }
  },
  /** The last page was full, so this card adds a page and a dot. */
  addItem: () => document.getElementById('shelf0').insertAdjacentHTML('beforeend', CARD),
})
