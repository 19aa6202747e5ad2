'use client'
import { Carousel } from 'snappy-scroll-paginator'

export default function Page() {
  return (
    <Carousel>
      <p>One</p>
      <p>Two</p>
    </Carousel>
  )
}
