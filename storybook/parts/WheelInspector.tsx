import { useEffect, useRef, useState, type ReactElement } from 'react'
import { Carousel, withVirtualPages } from 'snappy-scroll-paginator'
import { Plot } from './Plot'
import { createRecording } from './recording'

const Pages = withVirtualPages(Carousel)
const renderPage = (index: number): ReactElement => (
  <div className="slide">
    <img className="scene" src={`pictures/${index % 9}.svg`} alt="" />
  </div>
)

function save(text: string): void {
  const href = `data:application/json,${encodeURIComponent(text)}`
  Object.assign(document.createElement('a'), { href, download: 'wheel-trace.json' }).click()
}

export default function WheelInspector(): ReactElement {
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
    <>
      <Pages
        ref={root}
        className="short rounded"
        axis="Y"
        numPages={2001}
        initialPage={1000}
        renderPage={renderPage}
        onPaginate={(page, _, { previousPage, source }) => {
          if (source === 'wheel')
            recording.turns.push([recording.events.at(-1)?.[0] ?? 0, page - previousPage])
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
    </>
  )
}
