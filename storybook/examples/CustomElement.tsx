import { type ReactElement } from 'react'
import 'snappy-scroll-paginator/element'
import 'snappy-scroll-paginator/styles.css'

const PLACES = [
  'Amber Ridge',
  'Blue Hollow',
  'Cinder Pass',
  'Dawn Plateau',
  'Elder Fjord',
  'Fern Valley',
  'Glass Lake',
  'Heather Moor',
  'Iron Peak',
]

// React only writes the markup here. The element and the data attributes do all the rest.
export default function CustomElement(): ReactElement {
  return (
    <>
      <snappy-paginator id="prints" aria-label="Prints" items-per-page="3" gap="20px" loop>
        {PLACES.map((name, i) => (
          <a key={name} className="card" href={`pictures/${i}.svg`}>
            <img className="scene" src={`pictures/${i}.svg`} alt="" />
            <strong>{name}</strong>
            <span>Print, €{40 + i * 5}</span>
          </a>
        ))}
      </snappy-paginator>
      <div className="bar" data-paginator="prints">
        <button data-goto="prev">Previous</button>
        <div data-paginator-dots="" />
        <button data-goto="next">Next</button>
      </div>
    </>
  )
}
