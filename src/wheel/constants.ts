// The tuned values of the wheel recogniser, each with the device behaviour that it is based on.
// Values that no recorded trace depends on are for the devices simulated in
// `test/support/devices.ts`. `npm run bench:margins` shows what fails when a value changes by 10%.
// The terms (notch, tick, merged and so on) are defined in recognizer.ts.

// Telling a deliberate gesture from accidental movement

/** The smallest notch of any mouse: one slow wheel click on macOS. */
export const NOTCH_PX = 4
/** Browsers divide deltas by the zoom level, which is at most this for most people. */
export const MOST_ZOOM = 2
/** Fingers that rest or touch down move less than this. A swipe covers it within 40 ms. */
export const INTENT_PX = 12
/** The last events of momentum add up to less than this. A very slow drag eventually exceeds it. */
export const CRAWL_PX = 32
/**
 * Cross-axis travel that starts a new gesture. One event of a straight swipe drifts up to 36 px.
 */
export const TURN_PX = 40
/** The weight of cross-axis travel while the fingers are still moving along the gesture's axis. */
export const WOBBLE_WEIGHT = 0.3

// Gaps between events

/**
 * A gap that ends a gesture. Fading momentum has gaps of up to 120 ms, a slow roll about 200 ms.
 */
export const GESTURE_GAP_MS = 240
/** Moving fingers and a flicked wheel never leave a gap this long. */
export const PAUSE_MS = 100
/** A gap of up to this length may be caused by a busy main thread, at any scroll speed. */
export const STALL_MS = 400
/** The same limit for a stream that was still fast. After this long, its momentum would be over. */
export const LONG_STALL_MS = 1000
/** A stream above this speed is a fling, and does not stop by itself within the next few events. */
export const ALIVE_PX_PER_MS = 0.5

// Touchpads and other touch surfaces, which report at a fixed rate

/** Devices report at 60 to 250 Hz. Events that are closer together were bunched in delivery. */
export const SLOWEST_TICK_MS = 17
export const FASTEST_TICK_MS = 4
/**
 * Uneven delivery does not explain an event that is this many ticks late, or this many times larger
 * or smaller than usual.
 */
export const MISSED_TICKS = 2.5
/** The resolution of deltas: about one pixel, multiplied by the display scale. */
export const STEP_PX = 1.5
/** Finger deltas are noisy, but average out over this time. */
export const SMOOTHING_MS = 40
/**
 * A steady speed varies by this factor. Momentum may also start this much faster than the fingers.
 */
export const CALM_GAIN = 1.15
/** Momentum keeps at least this fraction of its size from one tick to the next. */
export const CALM_KEEP = 0.7
/** Deltas that stay smooth for this long are probably momentum rather than fingers. */
export const COAST_MS = 45
/** Deltas that stay smooth for this long are certainly momentum. */
export const SURE_MS = 120
/**
 * Fingers slow down for less than this when they release or hesitate. Momentum slows for longer.
 */
export const FADE_MS = 180
/**
 * Fingers that are still dragging keep at least this fraction of their peak speed. Momentum keeps
 * this fraction of its speed across a stall.
 */
export const SPENT_RATIO = 0.25
/**
 * A new push by the fingers increases the speed by this factor. A steady roll slows by less than
 * this factor within one beat.
 */
export const RISE_RATIO = 1.35
/** After touching down, fingers may move slowly for this long before they speed up. */
export const RAMP_MS = 400
/**
 * The speed-up that marks an overlapping swipe, which is about three times as fast as the remaining
 * momentum of the previous one.
 */
export const SURGE_RATIO = 2

// Mouse wheels, which have no fixed report rate

/** Windows and Linux report each notch as the same delta, of at least this size. */
export const FIXED_NOTCH_PX = 40
/** On macOS a notch is up to about four times the previous one. A larger jump is a merged event. */
export const MOST_ACCELERATION = 6
/** Events this far apart on average come from a wheel: no touch surface reports so slowly. */
export const SPARSE_MS = 44
/** A flick of a notched wheel ends within this time. A continuous roll turns a page this often. */
export const ROLL_BEAT_MS = 450
/**
 * A high-resolution wheel's deltas are multiples of a unit in this range, at any zoom level. Touch
 * surfaces have a smaller unit.
 */
export const SMALLEST_UNIT_PX = 3.2
export const LARGEST_UNIT_PX = 32
/** A smooth-scrolling utility multiplies the delta of a notch by about this much each frame. */
export const EASING_RATIO = 0.92
