import { createElement, type ReactElement } from 'react'
import 'snappy-scroll-paginator/element'
import { Stage } from '../parts/frames'
import { cards } from '../parts/pictures'

export default { title: 'Without React' }

// React only writes the markup here. The element and the data attributes do all the rest.
export const CustomElement = (): ReactElement => (
  <Stage
    title="<snappy-paginator>"
    hint="Attributes are the options, and any button can be a control."
  >
    {createElement(
      'snappy-paginator',
      {
        id: 'prints',
        'aria-label': 'Prints',
        'items-per-page': '3',
        gap: '20px',
        loop: 'infinite',
      },
      cards(6),
    )}
    <div className="bar" data-paginator="prints">
      <button data-goto="prev">Previous</button>
      <div data-paginator-dots="" />
      <button data-goto="next">Next</button>
    </div>
  </Stage>
)
