import { useEffect, useRef, useState, type ReactElement } from 'react'
import { Carousel, withVirtualPages, type CarouselProps } from 'snappy-scroll-paginator'
import { Plot } from './Plot'
import { createRecording, type WheelAxis } from './recording'

const Pages = withVirtualPages(Carousel)
// The start is far from either end on both axes, as the trace format requires.
const RANGE = { numPages: 2001, initialPage: 1000 }

const renderPicture = (index: number): ReactElement => (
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

  const recordTurns =
    (axis: WheelAxis): CarouselProps['onPaginate'] =>
    (page, _, { previousPage, source }) => {
      if (source === 'wheel') recording.addTurn(page - previousPage, axis)
    }

  // Each page of the vertical paginator is a horizontal one, so a gesture on either axis turns one.
  const renderRow = (row: number): ReactElement => (
    <div>
      <Pages
        {...RANGE}
        aria-label={`Row ${row + 1}`}
        className="short"
        renderPage={(column) => renderPicture(row + column)}
        onPaginate={recordTurns('X')}
      />
    </div>
  )

  return (
    <>
      <Pages
        {...RANGE}
        ref={root}
        aria-label="Rows"
        className="short rounded"
        axis="Y"
        renderPage={renderRow}
        onPaginate={recordTurns('Y')}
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
