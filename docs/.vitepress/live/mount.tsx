// Starts an example on its own page, whether that page is in a frame of the docs or in a tab.
import type { ComponentType } from 'react'
import { createRoot } from 'react-dom/client'
import 'snappy-scroll-paginator/styles.css'
import '../../../storybook/demo.css'
import './page.css'
import { START_PARAMETER } from './shared'

export function mount(Example: ComponentType): void {
  document.documentElement.classList.toggle('in-frame', window !== parent)
  addEventListener('load', () => {
    // If a frame loads with a hash in its URL, the browser scrolls the docs page to that frame.
    // The hash therefore arrives in the query, and is put in place after the load.
    const start = new URLSearchParams(location.search).get(START_PARAMETER)
    if (start) history.replaceState(null, '', `${location.pathname}#${start}`)
    createRoot(document.getElementById('root')!).render(<Example />)
  })
}
