// Every tuned value of the recogniser, with the behaviour of devices that it answers.
// Those that no recording needs are for the devices that `test/support/devices.ts` simulates.
// `npm run bench:margins` tells what is lost when one of them is off by a tenth.

// Intent

/** The smallest notch of any mouse: one slow click on macOS. */
export const NOTCH_PX = 4
/** Browsers divide that by the page's zoom, which goes up to this for most people. */
export const MOST_ZOOM = 2
/** Resting or landing fingers move less than this; a swipe gets here within 40 ms. */
export const INTENT_PX = 12
/** The dying tail of a momentum adds up to less than this; a crawling drag goes on past it. */
export const CRAWL_PX = 32
/** One event of a straight swipe strays up to 36 px to the side. */
export const TURN_PX = 40
/** Sideways travel counts for this much while the fingers still move along the gesture. */
export const WOBBLE_WEIGHT = 0.3

// Silence

/** A dying momentum leaves up to 120 ms between events, a slow roll about 200 ms. */
export const GESTURE_GAP_MS = 240
/** Moving fingers and a flicked wheel never fall silent for this long. */
export const PAUSE_MS = 100
/** Up to here, any stream may have been held back by a busy page. */
export const STALL_MS = 400
/** Up to here, a stream that was still fast may have been; later it would have run out. */
export const LONG_STALL_MS = 1000
/** A stream above this speed was flung, and does not end by itself within the next few events. */
export const ALIVE_PX_PER_MS = 0.5

// Touch surfaces, which report on a clock

/** The clock ticks at 60 to 250 Hz. Closer events were bunched on the way. */
export const SLOWEST_TICK_MS = 17
export const FASTEST_TICK_MS = 4
/** An event this many ticks late, or this many times larger or smaller than usual, is more than uneven delivery. */
export const MISSED_TICKS = 2.5
/** Drivers report in steps of about this much: one pixel, times the display scale. */
export const STEP_PX = 1.5
/** Fingers report unevenly, but even out over this time. */
export const SMOOTHING_MS = 40
/** A steady speed wavers by this much, and momentum may gain it as it takes over from the fingers. */
export const CALM_GAIN = 1.15
/** Momentum keeps at least this share from one tick to the next. */
export const CALM_KEEP = 0.7
/** Fingers are seldom that even for this long. */
export const COAST_MS = 45
/** By this time, evenness is surely momentum. */
export const SURE_MS = 120
/** Fingers slow down for less than this as they lift or waver; momentum does so for longer. */
export const FADE_MS = 180
/** A hand that still drags keeps this share of its peak, and momentum this share over a stall. */
export const SPENT_RATIO = 0.25
/** A push of the hand gains this much, and a steady roll does not lose it in a beat. */
export const RISE_RATIO = 1.35
/** They may creep along for this long before they do. */
export const RAMP_MS = 400
/** A swipe that overlaps the last shows as about three times the speed of its tail. */
export const SURGE_RATIO = 2

// Wheels, which have no clock

/** Windows and Linux report each notch as the same delta, of at least this size. */
export const FIXED_NOTCH_PX = 40
/** macOS makes a notch up to about four times the last. A larger step is a merge. */
export const MOST_ACCELERATION = 6
/** Events this far apart on average come from a wheel: no touch surface is as slow. */
export const SPARSE_MS = 44
/** A flick of a notched wheel is over by then; a roll turns a page at this interval. */
export const ROLL_BEAT_MS = 450
/** The parts of a high-resolution wheel's notch are multiples of one unit in this range, at any zoom. Surfaces have a finer one. */
export const SMALLEST_UNIT_PX = 3.2
export const LARGEST_UNIT_PX = 32
/** A smooth-scrolling utility lets each notch die away by about this much a frame. */
export const EASING_RATIO = 0.92
