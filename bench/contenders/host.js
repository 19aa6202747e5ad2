// The page side of the benchmark. Every contender gets the same pages, rendered by React.
import { createElement as h, useLayoutEffect, useRef } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

export { h }

const cell = {
  width: 38,
  height: 38,
  margin: 1,
  borderRadius: 9,
  background: 'linear-gradient(#f80, #08f)',
  boxShadow: '0 1px 4px #000',
}

function Content({ index, elements }) {
  window.renders++
  const cells =
    elements &&
    Array.from({ length: elements / 2 }, (_, i) =>
      h('span', { key: i, style: cell }, h('b', null, i)),
    )
  return h(
    'div',
    { id: `page${index}`, style: { display: 'flex', flexWrap: 'wrap', height: '100%' } },
    cells || index,
  )
}

/** Starts a library with no React binding of its own in a layout effect, its cheapest way. */
export const imperative = (start, render) =>
  function Contender(props) {
    const root = useRef()
    useLayoutEffect(() => start(root.current, props), [props])
    return render(root, props)
  }

export function host(Contender, pageProps = {}) {
  let root
  Object.assign(window, {
    renders: 0,
    /** Mounts the contender. Each page change goes to `turns` as [step, time of the last event]. */
    mount({ count = 10, page = 0, axis = 'Y', elements, copies = 1, ...settings } = {}) {
      let current = page
      const onPage = (next) => {
        if (next === current) return
        window.turns.push([next - current, window.eventTime])
        window.turnedAt = performance.now()
        current = next
      }
      window.turns = []
      const pages = Array.from({ length: count }, (_, index) =>
        h('div', { key: index, ...pageProps }, h(Content, { index, elements })),
      )
      const all = Array.from({ length: copies }, (_, key) =>
        h(Contender, { key, page, axis, onPage, settings, pages }),
      )
      root = createRoot(document.getElementById('app'))
      flushSync(() => root.render(all))
    },
    unmount: () => root.unmount(),
  })
}
