import { type ReactElement } from 'react'
import {
  Carousel,
  NextButton,
  PaginatorProvider,
  PrevButton,
  Scrollbar,
} from 'snappy-scroll-paginator'
import 'snappy-scroll-paginator/styles.css'
import './ProductShelf.css'

const PRINTS = [
  { name: 'Amber Ridge', size: '40 × 30 cm', price: 40, isNew: true },
  { name: 'Blue Hollow', size: '40 × 30 cm', price: 40 },
  { name: 'Cinder Pass', size: '50 × 40 cm', price: 55 },
  { name: 'Dawn Plateau', size: '70 × 50 cm', price: 80, isNew: true },
  { name: 'Elder Fjord', size: '50 × 40 cm', price: 55 },
  { name: 'Fern Valley', size: '40 × 30 cm', price: 40 },
  { name: 'Glass Lake', size: '70 × 50 cm', price: 80 },
  { name: 'Heather Moor', size: '50 × 40 cm', price: 55, isNew: true },
  { name: 'Iron Peak', size: '100 × 70 cm', price: 120 },
]

export default function ProductShelf(): ReactElement {
  return (
    <div className="prints">
      <PaginatorProvider>
        <div className="prints-header">
          <h2>Landscape prints</h2>
          <PrevButton aria-label="Previous prints" />
          <NextButton aria-label="Next prints" />
        </div>
        {/* The CSS sets the number of items and the gap, so both are right before any script runs. */}
        <Carousel aria-label="Landscape prints" className="prints-items">
          {PRINTS.map(({ name, size, price, isNew }, i) => (
            <a key={name} href={`#print-${i}`}>
              <img src={`pictures/${i}.svg`} alt="" />
              <strong>{name}</strong>
              <span className="prints-size">{size}</span>
              <span className="prints-price">€{price}</span>
              {isNew && <span className="prints-badge">New</span>}
            </a>
          ))}
        </Carousel>
        <Scrollbar aria-label="Scroll the prints" />
      </PaginatorProvider>
    </div>
  )
}
