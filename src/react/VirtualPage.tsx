import { Fragment, isValidElement, memo, type NamedExoticComponent, type ReactNode } from 'react'

interface VirtualPageProps {
  index: number
  renderPage: (index: number) => ReactNode
  /**
   * Wraps the content even if it is one React element, since a component may render no DOM element
   * or several.
   */
  isWrapped: boolean
}

/** Stretches the content to the size of the page. */
const WRAPPER_STYLE = { display: 'grid', gridTemplateColumns: '100%' }

/**
 * One page of a virtual list. Each page must be exactly one DOM element, so any other content is
 * wrapped in a `div`.
 */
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
