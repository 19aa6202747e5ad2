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

/** Divides the deltas by the page's zoom, as Chromium does. */
export const zoomed = (events, zoom) =>
  events.map(([time, x, y, flag]) => [time, x / zoom, y / zoom, flag])

/** The ms between the parts of one notch, and their sizes, after published logs of two mice. */
const BURSTS = {
  equal: () => [[0, 34, 14, 6, 7, 4, 5, 5], () => Array(8).fill(15)],
  unequal: (random) => [
    [0, 36, 8, 12, 12],
    () => {
      const units = [1, 1, 1, 1, 1]
      for (let left = 10; left; left--) units[Math.floor(random() * 5)]++
      return units.map((count) => count * 8)
    },
  ],
}

/** A high-resolution wheel. Each notch is a burst, which a faster roll squeezes and `lasts` spreads. */
export function highResolution(
  count,
  interval,
  { kind = 'equal', total = 120, lasts, seed = 1 } = {},
) {
  const random = seeded(seed)
  const [gaps, sizes] = BURSTS[kind](random)
  const squeeze = Math.min(1, interval / 90)
  return Array.from({ length: count }, (_, notch) => {
    let time = notch * interval
    return sizes().map((size, i) => {
      time += lasts ? i && lasts / gaps.length : gaps[i] * squeeze * (0.9 + 0.2 * random())
      return [time, 0, (size * total) / 120]
    })
  }).flat()
}

/** A smooth-scrolling utility: each notch adds 90 px to what is left, of which 8.5% goes out a frame. */
export function smoothed(count, interval, { isRounded = false } = {}) {
  const events = []
  for (let time = 0, left = 0, sent = 0; sent < count || left > 6; time += 1000 / 60) {
    for (; sent < count && sent * interval <= time; sent++) left += 90
    const delta = left * 0.085
    left -= delta
    if (delta >= 0.5) events.push([time, 0, isRounded ? Math.round(delta) : delta])
  }
  return events
}

/** Merges events as a page that is busy throughout does: one arrives every 10 to 110 ms. */
export function busy(events, seed = 1) {
  const random = seeded(seed)
  const merged = []
  let until = -1
  for (const [time, x, y] of events) {
    if (time > until) {
      merged.push([time, x, y])
      until = time + 100 * random() ** 2
    } else merged.push(((last) => [time, last[1] + x, last[2] + y])(merged.pop()))
  }
  return merged
}

/** A Windows touchpad: each swipe takes over from the last with no gap, at `jump` times its speed. */
export function overlapping(count, { peak = 4, decay = 300, jump = 3, hold = 100 } = {}) {
  const period = hold + decay * Math.log(jump)
  const speedAt = (time) => {
    const since = time - Math.min(count - 1, Math.floor(time / period)) * period
    return peak * Math.exp(-Math.max(0, since - hold) / decay)
  }
  return sampleCurve(speedAt, count * period + 3 * decay, 60, 1.5)
}

/** Splits each two ticks unevenly, as a browser does whose frames are out of step with the device. */
export function splitUnevenly(events, seed = 1) {
  const random = seeded(seed)
  return events.flatMap(([time, x, y]) => {
    const late = Math.max(1, Math.round(y * 0.5 * random()))
    return y > 1
      ? [
          [time, x, y - late],
          [time + 6, 0, late],
        ]
      : [[time, x, y]]
  })
}

/** Quick strong swipes at 120 Hz: the next starts `gap` ms after the last event, at `restart` of its size. */
export function rapid(count, { peak = 12, coast = 150, gap = 30, restart = 0.4, seed = 1 } = {}) {
  const random = seeded(seed)
  const tick = 1000 / 120
  const coasting = sampleCurve((time) => peak * Math.exp(-time / 350), coast, 120, 2)
  const first = coasting.at(-1)[2] * restart
  const one = () => {
    const fingers = Array.from({ length: 9 }, (_, i) => {
      const size = first + (peak * tick * 0.7 - first) * Math.sin((i / 10) * Math.PI)
      return [i * tick, 0, 2 * Math.ceil((size * (i ? 0.75 + 0.5 * random() : 1)) / 2)]
    })
    return sequence(fingers, tick, coasting)
  }
  return sequence(
    ...Array.from({ length: count }, () => [one(), gap])
      .flat()
      .slice(0, -1),
  )
}

/**
 * A free-spinning wheel after one flick. It starts at one notch every `interval` ms, and air and
 * bearing slow it down: the air with the time constant `decay`, and the bearing by a constant
 * amount, which is the share `friction` of the air's at the start. Each notch is reported up to
 * `unevenBy` ms late, and the notches of one frame arrive as one event.
 */
export function freeSpin({
  interval = 30,
  decay = 900,
  friction = 0.1,
  size = 100,
  unevenBy = 0,
  seed = 1,
} = {}) {
  const passed = []
  for (let time = 0, speed = 1 / interval, angle = 1; speed > 0; time++) {
    if (angle >= passed.length + 1) passed.push([time, 0, size])
    angle += speed
    speed -= (speed + friction / interval) / decay
  }
  const frames = new Map()
  for (const [time] of jitter(passed, unevenBy, seed)) {
    const frame = Math.floor(time / (1000 / 60))
    frames.set(frame, [time, 0, (frames.get(frame)?.[2] ?? 0) + size])
  }
  return [...frames.values()]
}

/**
 * Swipes on a Windows touchpad in Chromium, one every `period` ms. Landing fingers stop the
 * momentum and cost one tick. They go from `start` times the speed of that momentum to about `peak`
 * px/ms within `contact` ms. One empty event marks their release. The momentum loses half of its
 * speed quickly, and the rest with the time constant `decay`.
 */
export function windowsSwipes(
  count,
  { peak = 10, contact = 90, start = 1, period = 700, decay = 450, step = 1, seed = 1 } = {},
) {
  const random = seeded(seed)
  const tick = 1000 / 60
  const parts = []
  for (let i = 0, tailSpeed = 0.2; i < count; i++) {
    const top = peak * (0.8 + 0.4 * random())
    const from = Math.min(top, tailSpeed * start)
    const fingersAt = (time) =>
      (from + (top - from) * Math.min(1, time / (contact - tick))) * (0.85 + 0.3 * random())
    const momentumAt = (time) => top * 0.45 * (Math.exp(-time / 50) + Math.exp(-time / decay))
    const coast = i < count - 1 ? period - contact : 4 * decay
    parts.push(sampleCurve(fingersAt, contact, 60, step), tick / 2, [[0, 0, 0]], tick / 2)
    parts.push(sampleCurve(momentumAt, coast, 60, step), 2 * tick)
    tailSpeed = momentumAt(coast)
  }
  return sequence(...parts)
}

/**
 * Delivers events as Chromium does when the page blocks for `duration` ms. The first event was
 * already on its way, so it arrives late and alone. The others follow a frame later, merged into
 * one, except that nothing is merged across an empty event.
 */
export function lateThenMerged(events, from, duration) {
  const end = from + duration
  const [first, ...rest] = events.filter(([time]) => time > from && time <= end + 12)
  if (!first || first[0] > end) return events
  const merged = []
  for (const [, , y] of rest) {
    if (y && merged.at(-1)?.[2]) merged.at(-1)[2] += y
    else merged.push([end + 12, 0, y])
  }
  return [
    ...events.filter(([time]) => time <= from),
    [end, 0, first[2]],
    ...merged,
    ...events.filter(([time]) => time > end + 12),
  ]
}

/** A page that blocks again and again, for 40 ms to `longest` ms, with 50 to 500 ms in between. */
export function blocking(events, longest, seed = 1) {
  const random = seeded(seed)
  let delivered = events
  for (let from = 500 * random(); from < events.at(-1)[0]; from += 50 + 450 * random()) {
    const duration = 40 + (longest - 40) * random() ** 2
    delivered = lateThenMerged(delivered, from, duration)
    from += duration
  }
  return delivered
}
