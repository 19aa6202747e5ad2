import { Carousel, Dots, PaginatorProvider } from 'snappy-scroll-paginator'
import './shop.css'

const cards = (prefix, count, className) =>
  Array.from({ length: count }, (_, i) => (
    <div key={i} id={prefix + i} className={`truncate bg-teal-200 ${className}`}>
      A title on one line that is far longer than its card, number {i}
    </div>
  ))

export default function Shop() {
  return (
    <main className="flex flex-col space-y-4">
      <Carousel id="hero" loop autoplay={900} itemsPerPage={1.2} align="center" gap={8}>
        {cards('hero', 2, 'h-32')}
      </Carousel>
      <PaginatorProvider>
        <Carousel id="photos" numPages={5} initialPage={2} autoHeight className="mx-4">
          {cards('photo', 5, 'h-24 first:h-64')}
        </Carousel>
        <Dots />
      </PaginatorProvider>
      <Carousel gap={16} itemsPerPage={2} className="px-6 md:[--snappy-items-per-page:4]">
        {cards('new', 12, 'h-20')}
      </Carousel>
      <Carousel loop gap={16} itemsPerPage={3} className="px-[max(16px,calc(50vw-300px))]">
        {cards('sale', 12, 'h-20')}
      </Carousel>
      <footer>The end</footer>
    </main>
  )
}
