import Link from 'next/link'
import { Carousel, Dots, FullPage, NextButton, PaginatorProvider } from 'snappy-scroll-paginator'

/** A server component: it awaits, and reads what only a server has. */
async function Section({ id, children }) {
  const { platform } = await import('node:process')
  return (
    <section id={id}>
      <h2>
        {id} from {platform}
      </h2>
      {children}
    </section>
  )
}

export default function Home() {
  return (
    <FullPage id="pages" numPages={4} hash="push">
      <nav style={{ position: 'fixed', right: 0 }}>
        <Link href="#about">About</Link>
      </nav>
      <Section id="intro">
        <PaginatorProvider>
          <Carousel id="shelf" numPages={2} itemsPerPage={3} gap={16} loop="infinite">
            {[...'abcdef'].map((name) => (
              <div key={name} id={name}>
                {name}
              </div>
            ))}
          </Carousel>
          <Dots />
          <NextButton asChild>
            <button>More</button>
          </NextButton>
        </PaginatorProvider>
      </Section>
      <Section id="work" />
      <Section id="about" />
      <footer id="end" data-page-size="auto">
        End
      </footer>
      <Dots />
    </FullPage>
  )
}
