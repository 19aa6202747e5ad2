import { connection } from 'next/server'
import { Carousel, FullPage } from 'snappy-scroll-paginator'

const ALLOW_CHUNKS = "trustedTypes.createPolicy('default', { createScriptURL: (url) => url })"

export default async function Strict() {
  await connection()
  return (
    <>
      <script
        nonce="abc"
        suppressHydrationWarning
        dangerouslySetInnerHTML={{ __html: ALLOW_CHUNKS }}
      />
      <FullPage id="pages" nonce="abc">
        <section>
          <Carousel id="shelf" itemsPerPage={2}>
            <div id="a">a</div>
            <div>b</div>
            <div>c</div>
          </Carousel>
        </section>
        <section />
      </FullPage>
    </>
  )
}
