import {
  createWheelRecognizer,
  type WheelGesture,
  type WheelSample,
} from 'snappy-scroll-paginator/core'

/** The wheel events over the inspector, and what was made of them. Times are from the first. */
export interface Recording {
  events: [time: number, deltaX: number, deltaY: number, momentum?: boolean][]
  gestures: number[]
  turns: [time: number, step: number][]
  add(event: WheelEvent): void
  /** The recording in the trace format of docs/wheel.md. */
  toTrace(): string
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
    toTrace: () =>
      JSON.stringify({
        name: 'wheel-trace',
        device: 'Name your mouse or trackpad here',
        action: 'Say what you did, and correct expect.moves to what should have happened',
        userAgent: navigator.userAgent,
        deltaMode: first?.deltaMode ?? 0,
        ctrlKey: first?.ctrlKey ?? false,
        expect: { axis: 'Y', moves: recording.turns.map(([, step]) => step) },
        events: recording.events,
      }),
  }
  return recording
}
