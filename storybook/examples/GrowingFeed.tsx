import { useState, type ReactElement } from 'react'
import { FullPage, withVirtualPages } from 'snappy-scroll-paginator'

const Feed = withVirtualPages(FullPage)

/** Stands in for a request. */
const load = (then: () => void): unknown => setTimeout(then, 400)

export default function GrowingFeed(): ReactElement {
  // The posts are numbered, and the newest comes first.
  const [newest, setNewest] = useState(1010)
  const [oldest, setOldest] = useState(1001)
  const count = newest - oldest + 1

  return (
    <main>
      <Feed
        aria-label="Posts"
        numPages={count}
        initialPage={5}
        getKey={(index) => newest - index}
        onNearStart={() => load(() => setNewest(newest + 10))}
        onNearEnd={() => load(() => setOldest(Math.max(1, oldest - 10)))}
        renderPage={(index) => (
          <article className="slide">
            <img className="scene" src={`pictures/${(newest - index) % 9}.svg`} alt="" />
            <h1>Post {newest - index}</h1>
            <p>
              Page {index + 1} of {count}. Go either way: more posts arrive, and this one stays put.
            </p>
          </article>
        )}
      />
    </main>
  )
}
