import Link from 'next/link'
import { FullPage } from 'snappy-scroll-paginator'
// The test copies this from the docs.
import { pagesRouter } from '../pages-router'

export default function Story() {
  return (
    <FullPage id="pages" hash={pagesRouter}>
      <nav style={{ position: 'fixed' }}>
        <Link href="/away">Away</Link> <Link href="#b">Second</Link>
      </nav>
      <section id="a" />
      <section id="b" />
      <section id="c" />
    </FullPage>
  )
}
