'use client'
import { FullPage, withEffects, withMedia, withPin, withSteps } from 'snappy-scroll-paginator'

const Story = withPin(withSteps(withMedia(withEffects(FullPage))))

export default function Page() {
  return (
    <Story>
      <p>One</p>
      <p>Two</p>
    </Story>
  )
}
