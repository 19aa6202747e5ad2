import { h, host, imperative } from './host.js'

// The least that any paginator does for a swipe: it keeps each event from the document.
const start = (_, { settings: { cancelsWheel } }) => {
  if (!cancelsWheel) return
  const cancel = (event) => {
    event.preventDefault()
    event.stopPropagation()
  }
  addEventListener('wheel', cancel, { capture: true, passive: false })
}

// The pages with no library: what every contender's mount includes.
host(
  imperative(start, (ref, { pages }) =>
    h('div', { ref, style: { height: '100vh', overflow: 'hidden' } }, pages),
  ),
  { style: { height: '100%' } },
)
