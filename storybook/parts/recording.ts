import {
  createWheelRecognizer,
  type WheelGesture,
  type WheelSample,
} from 'snappy-scroll-paginator/core'

export type WheelAxis = WheelGesture['axis']

/**
 * The wheel events over the inspector, and the gestures and page turns that they caused. Times are
 * in milliseconds from the first event.
 */
export interface Recording {
  events: [time: number, deltaX: number, deltaY: number, momentum?: boolean][]
  gestures: number[]
  turns: [time: number, step: number, axis: WheelAxis][]
  add(event: WheelEvent): void
  /** Records a page turn that the latest event caused. */
  addTurn(step: number, axis: WheelAxis): void
  /** The recording in the trace format of docs/wheel.md. */
  toTrace(): string
}

/**
 * The `expect` field of a trace. Its axis is the one that the events moved furthest along, so it is
 * also right for a gesture that turned no page.
 */
function expectationOf({ events, turns }: Recording): object {
  const travel = (column: 1 | 2): number =>
    events.reduce((sum, event) => sum + Math.abs(event[column]), 0)
  const axis = travel(1) > travel(2) ? 'X' : 'Y'
  const moves = turns.filter(([, , on]) => on === axis).map(([, step]) => step)
  const crossMoves = turns.filter(([, , on]) => on !== axis).map(([, step]) => step)
  return crossMoves.length ? { axis, moves, crossMoves } : { axis, moves }
}

export function createRecording(): Recording {
  const recognize = createWheelRecognizer()
  let gesture: WheelGesture | undefined
  let first: WheelEvent | undefined

  const recording: Recording = {
    events: [],
    gestures: [],
    turns: [],
    add(event) {
      const { deltaX, deltaY, momentum }: WheelSample = event
      const time = Math.round((event.timeStamp - (first ??= event).timeStamp) * 10) / 10
      recording.events.push(
        momentum === undefined ? [time, deltaX, deltaY] : [time, deltaX, deltaY, momentum],
      )
      if (gesture !== (gesture = recognize(event))) recording.gestures.push(time)
    },
    addTurn(step, axis) {
      recording.turns.push([recording.events.at(-1)?.[0] ?? 0, step, axis])
    },
    toTrace: () =>
      JSON.stringify({
        name: 'wheel-trace',
        device: 'Name your mouse or trackpad here',
        action: 'Say what you did, and correct expect.moves to what should have happened',
        userAgent: navigator.userAgent,
        deltaMode: first?.deltaMode ?? 0,
        ctrlKey: first?.ctrlKey ?? false,
        expect: expectationOf(recording),
        events: recording.events,
      }),
  }
  return recording
}
