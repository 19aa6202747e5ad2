// Models of wheel devices, built from how they work and not from any one recording.
// An event is [timeStamp, deltaX, deltaY, isMomentum?].

/** A small seeded generator of numbers in [0, 1). */
export const seeded = (seed) => () => {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
  return ((seed ^ (seed >>> 15)) >>> 0) / 2 ** 32
}

/** Samples a speed curve in px/ms as a driver does: whole steps, with the remainder carried. */
function sampleCurve(speedAt, duration, hz, step = 1) {
  const events = []
  let carried = 0
  for (let time = 0; time < duration; time += 1000 / hz) {
    carried += (speedAt(time) * 1000) / hz
    const delta = Math.floor(carried / step) * step
    carried -= delta
    if (delta) events.push([time, 0, delta])
  }
  return events
}

export const shift = (events, by) => events.map(([time, ...rest]) => [time + by, ...rest])
export const reverse = (events) => events.map(([time, x, y, flag]) => [time, -x, -y, flag])
export const sideways = (events) => events.map(([time, x, y, flag]) => [time, y, x, flag])

/** Plays the parts one after the other; a number between two parts is a silence in ms. */
export function sequence(...parts) {
  let events = []
  let time = 0
  for (const part of parts) {
    if (typeof part === 'number') time += part
    else {
      events = events.concat(shift(part, time - part[0][0]))
      time = events.at(-1)[0]
    }
  }
  return events
}

/**
 * A swipe: fingers speed up to `peak` px/ms, lift, and momentum fades with time constant `decay`.
 * `coast` cuts the momentum short. With `dip`, the fingers slow as they lift, as on Windows.
 */
export function swipe({
  peak = 5,
  ramp = 100,
  decay = 250,
  coast = Infinity,
  hz = 60,
  fingerHz = hz,
  step = 1,
  dip = false,
  noise = 0,
  seed = 1,
} = {}) {
  const random = seeded(seed)
  const fingers = sampleCurve(
    (time) =>
      (time < ramp ? peak * (time / ramp) ** 2 + 0.12 : peak * (1 - (time - ramp) / 50)) *
      (1 + noise * (random() * 2 - 1)),
    ramp + (dip ? 50 : 0),
    fingerHz,
    step,
  )
  const lasts = Math.min(coast, decay * Math.log(peak / 0.03))
  const momentum = sampleCurve((time) => peak * Math.exp(-time / decay), lasts, hz, step)
  return sequence(
    fingers,
    1000 / hz + 8,
    momentum.map((event) => [...event, true]),
  )
}

/** Fingers that stay down, moving at `speedAt(share of the duration)` px/ms. */
export function drag(speedAt, { duration = 1500, hz = 60, noise = 0, seed = 1 } = {}) {
  const random = seeded(seed)
  const speed = (time) => speedAt(time / duration) * (1 + noise * (random() * 2 - 1))
  return sampleCurve(speed, duration, hz)
}

/** Notches of a wheel. With `growth`, each is larger than the last, as on macOS. */
export const notches = (count, interval, { size = 100, growth = 1 } = {}) =>
  Array.from({ length: count }, (_, i) => [i * interval, 0, Math.min(240, size * growth ** i)])

/** Delivers each event up to `amount` ms late, in order. */
export function jitter(events, amount, seed = 1) {
  const random = seeded(seed)
  let last = 0
  return events.map(([time, ...rest]) => [
    (last = Math.max(last, time + random() * amount)),
    ...rest,
  ])
}

/** Merges the events of a stretch into one with the last one's time, as a busy browser does; 0 takes the first's. */
export function stall(events, from, duration, timeOf = -1) {
  const held = events.filter(([time]) => time > from && time <= from + duration)
  if (!held.length) return events
  const sum = (i) => held.reduce((total, event) => total + event[i], 0)
  const merged = [held.at(timeOf)[0], sum(1), sum(2), held.every((event) => event[3])]
  return events.flatMap((event) =>
    event === held[0] ? [merged] : held.includes(event) ? [] : [event],
  )
}

/** Puts an empty event after every `nth`. */
export const withZeros = (events, nth) =>
  events.flatMap((event, i) => (i % nth ? [event] : [event, [event[0], 0, 0]]))
