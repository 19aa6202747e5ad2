import { useEffect, useRef, useState, type ReactElement } from 'react'
import { Carousel, withVirtualPages } from 'snappy-scroll-paginator'
import { Stage } from '../parts/frames'
import { Slide } from '../parts/pictures'
import { Plot } from '../parts/Plot'
import { createRecording } from '../parts/recording'

export default { title: 'Tools' }

const Pages = withVirtualPages(Carousel)
const renderPage = (index: number): ReactElement => <Slide index={index} />

function save(text: string): void {
  const href = `data:application/json,${encodeURIComponent(text)}`
  Object.assign(document.createElement('a'), { href, download: 'wheel-trace.json' }).click()
}

export function WheelInspector(): ReactElement {
  const root = useRef<HTMLDivElement>(null)
  const [recording, setRecording] = useState(createRecording)
  const [, setLength] = useState(0)

  useEffect(() => {
    const record = (event: WheelEvent): void => {
      if (!root.current?.contains(event.target as Node)) return
      recording.add(event)
      setLength(recording.events.length)
    }
    // A paginator stops its events at the window, so only a listener there hears them all.
    addEventListener('wheel', record, { capture: true, passive: true })
    return () => removeEventListener('wheel', record, { capture: true })
  }, [recording])

  return (
    <Stage
      title="Wheel inspector"
      hint="Scroll over the picture. If a gesture goes wrong, save the recording for your bug report."
    >
      <Pages
        ref={root}
        className="short rounded"
        axis="Y"
        numPages={2001}
        initialPage={1000}
        renderPage={renderPage}
        onPaginate={(page, _, { previousPage, source }) => {
          if (source === 'wheel')
            recording.turns.push([recording.events.at(-1)![0], page - previousPage])
        }}
      />
      <Plot recording={recording} />
      <div className="bar">
        <button className="cta" onClick={() => save(recording.toTrace())}>
          Save recording
        </button>
        <button className="cta" onClick={() => setRecording(createRecording())}>
          Clear
        </button>
        <p className="muted">
          {recording.events.length} events, {recording.gestures.length} gestures,{' '}
          {recording.turns.length} page turns
        </p>
      </div>
    </Stage>
  )
}
