import { type ReactElement } from 'react'
import { AutoplayButton, Carousel, PaginatorProvider } from 'snappy-scroll-paginator'
import 'snappy-scroll-paginator/styles.css'

const BRANDS = ['Ridgeline', 'Tarn', 'Cairnworks', 'Scree', 'Moraine', 'Col & Corrie']

export default function LogoMarquee(): ReactElement {
  return (
    <PaginatorProvider>
      <Carousel
        aria-label="Invented brands"
        autoplay={{ speed: 60 }}
        loop
        itemsPerPage="auto"
        gap={72}
        data-edge-fade
      >
        {BRANDS.map((name, i) => (
          <div key={name} className="logo">
            <i
              style={{
                borderRadius: ['50%', '20%', '50% 0'][i % 3],
                filter: `hue-rotate(${i * 60}deg)`,
              }}
            />
            {name}
          </div>
        ))}
      </Carousel>
      <div className="bar">
        <AutoplayButton />
      </div>
    </PaginatorProvider>
  )
}
