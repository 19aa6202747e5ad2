import { Fragment, isValidElement, memo, type NamedExoticComponent, type ReactNode } from 'react'

interface VirtualPageProps {
  index: number
  renderPage: (index: number) => ReactNode
  /** Wraps even an element: a component may render no element, or several. */
  isWrapped: boolean
}

/** Stretches what is inside to the size of the page. */
const WRAPPER_STYLE = { display: 'grid', gridTemplateColumns: '100%' }

/** One page of a virtual list. Anything but a single element gets a `div` to be the item. */
export const VirtualPage: NamedExoticComponent<VirtualPageProps> = /* @__PURE__ */ memo(
  function VirtualPage({ index, renderPage, isWrapped }: VirtualPageProps) {
    const content = typeof renderPage === 'function' ? renderPage(index) : null
    return !isWrapped && isValidElement(content) && content.type !== Fragment ? (
      content
    ) : (
      <div style={WRAPPER_STYLE}>{content}</div>
    )
  },
)
