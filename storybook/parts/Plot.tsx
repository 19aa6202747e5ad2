import type { ReactElement } from 'react'
import type { Recording } from './recording'

const WIDTH = 944
const HEIGHT = 272
const SPAN_MS = 4000
const DIRECTIONS = { X: ['left', 'right'], Y: ['up', 'down'] }

/** The last few seconds of a recording: a bar for each delta, and a mark for each decision. */
export function Plot({
  recording: { events, gestures, turns },
}: {
  recording: Recording
}): ReactElement {
  const from = Math.max(0, (events.at(-1)?.[0] ?? 0) - SPAN_MS)
  const shown = events.filter(([time]) => time >= from)
  const peak = Math.max(10, ...shown.flatMap(([, x, y]) => [Math.abs(x), Math.abs(y)]))
  const xOf = (time: number): number => 24 + ((time - from) / SPAN_MS) * (WIDTH - 90)
  const bars = (column: 1 | 2): string =>
    shown.map((event) => `M${xOf(event[0])} ${HEIGHT / 2}v${(-event[column] / peak) * 95}`).join('')

  return (
    <figure>
      <svg
        className="plot"
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label="Wheel deltas over time"
      >
        <path d={`M0 ${HEIGHT / 2}H${WIDTH}`} stroke="#fff3" />
        {gestures
          .filter((time) => time >= from)
          .map((time, i) => (
            <path
              key={i}
              d={`M${xOf(time)} 30V${HEIGHT - 30}`}
              stroke="#fff8"
              strokeDasharray="3 4"
            />
          ))}
        <path d={bars(2)} stroke="#7cc4ff" strokeWidth="2" />
        <path d={bars(1)} stroke="#ff8fa3" strokeWidth="2" />
        {turns
          .filter(([time]) => time >= from)
          .map(([time, step, axis], i) => (
            <g key={i} transform={`translate(${xOf(time)} 20)`}>
              <circle r="5" fill="#ffb86b" />
              <text x="10" y="5">
                {DIRECTIONS[axis][step > 0 ? 1 : 0]}
              </text>
            </g>
          ))}
      </svg>
      <figcaption className="muted">
        Blue bars are deltaY and pink bars are deltaX. A dashed line is a new gesture, and a dot is
        a page turn. The tallest bar is {Math.round(peak)}.
      </figcaption>
    </figure>
  )
}
