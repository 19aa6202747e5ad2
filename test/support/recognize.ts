import { createWheelRecognizer } from '../../src/wheel/recognizer'

/** Runs events through a recogniser, and lists each page turn that it asks for. */
export function recognize(events, { deltaMode = 0, hasMomentumFlag = false, ...rest } = {}) {
  const read = createWheelRecognizer()
  const turns = []
  let current
  let counted = 0
  for (const [timeStamp, deltaX, deltaY, flag] of events) {
    const momentum = hasMomentumFlag && Boolean(flag)
    const gesture = read({ ...rest, timeStamp, deltaX, deltaY, deltaMode, momentum })
    if (gesture !== current) counted = 0
    current = gesture
    if (gesture.turns > counted) turns.push({ ...gesture, timeStamp })
    counted = gesture.turns
  }
  return turns
}

export const movesOn = (axis, turns) =>
  turns.filter((turn) => turn.axis === axis).map((turn) => turn.direction)
