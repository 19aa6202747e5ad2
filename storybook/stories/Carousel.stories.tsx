import { useEffect, useRef, useState, type ReactElement } from 'react'
import { AutoplayButton, Carousel, withEffects, type PaginatorApi } from 'snappy-scroll-paginator'
import { coverFlow, fade } from 'snappy-scroll-paginator/effects'
import { Bar, Stage } from '../parts/frames'
import { cards, PLACES, Scene, slides } from '../parts/pictures'

export default { title: 'Carousel' }

const Gallery = withEffects(Carousel)

export const ProductShelf = (): ReactElement => (
  <Stage
    title="Product shelf"
    hint="Each card is a link. A drag moves the shelf, and only a click follows one."
  >
    <Carousel aria-label="Prints" className="shelf" itemsPerPage={3.3} gap={20} data-edge-fade>
      {cards()}
    </Carousel>
    <Bar />
  </Stage>
)

export const CoverFlow = (): ReactElement => (
  <Stage
    title="Cover flow"
    hint="The effect runs once a frame, with no React render. Click a cover to bring it forward."
  >
    <Gallery
      aria-label="Covers"
      className="covers"
      effect={coverFlow}
      itemsPerPage={3}
      align="center"
      scrollBy="item"
      loop="infinite"
      selectOnClick
    >
      {PLACES.map((name, i) => (
        <div key={name} className="cover" aria-label={name}>
          <Scene index={i} />
        </div>
      ))}
    </Gallery>
    <Bar />
  </Stage>
)

export const HeroWithAutoplay = (): ReactElement => (
  <Stage
    title="Hero with autoplay"
    hint="It pauses under the pointer, on focus, off screen and in a hidden tab."
  >
    <Bar>
      <AutoplayButton />
    </Bar>
    <Gallery
      aria-label="Destinations"
      className="rounded"
      effect={fade}
      autoplay={3500}
      scrollDuration={900}
      loop="infinite"
    >
      {slides(5, 'tall', 4)}
    </Gallery>
  </Stage>
)

const BRANDS = ['Ridgeline', 'Tarn', 'Cairnworks', 'Scree', 'Moraine', 'Col & Corrie']

export const LogoMarquee = (): ReactElement => (
  <Stage title="Logo marquee" hint="A steady 60 pixels a second. Each logo is mounted once.">
    <Carousel
      aria-label="Invented brands"
      autoplay={{ speed: 60 }}
      loop="infinite"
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
  </Stage>
)

export function Thumbnails(): ReactElement {
  const [page, setPage] = useState(0)
  const strip = useRef<PaginatorApi>(null)
  useEffect(() => strip.current?.goTo(page - 2), [page])

  return (
    <Stage title="Thumbnails" hint="One piece of state keeps the two galleries in step.">
      <Carousel aria-label="Pictures" className="rounded" page={page} onPaginate={setPage}>
        {slides(PLACES.length, 'tall')}
      </Carousel>
      <Carousel aria-label="Thumbnails" apiRef={strip} itemsPerPage={5} scrollBy="item" gap={12}>
        {PLACES.map((name, i) => (
          <button
            key={name}
            className="thumb"
            aria-label={name}
            aria-current={i === page || undefined}
            onClick={() => setPage(i)}
          >
            <Scene index={i} />
          </button>
        ))}
      </Carousel>
    </Stage>
  )
}

export const RightToLeft = (): ReactElement => (
  <div dir="rtl">
    <Stage
      title="Right to left"
      hint="An inherited dir mirrors the wheel, the keys, the drag and the controls"
    >
      <Carousel aria-label="Prints" className="shelf" itemsPerPage={2.6} gap={20} data-edge-fade>
        {cards(3)}
      </Carousel>
      <Bar />
    </Stage>
  </div>
)
