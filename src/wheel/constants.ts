// Every tuned value of the recogniser. docs/wheel.md explains the rules that use them.

/** The smallest notch of any mouse: one slow click on macOS. */
export const NOTCH_PX = 4
/** Resting or landing fingers move less than this; a swipe gets here within 40 ms. */
export const INTENT_PX = 12
/** The dying tail of a momentum adds up to less than this; a crawling drag goes on past it. */
export const CRAWL_PX = 32
/** One event of a straight swipe strays up to 36 px to the side. */
export const TURN_PX = 40
/** Sideways travel counts for this much while the fingers still move along the gesture. */
export const WOBBLE_WEIGHT = 0.3

/** A dying momentum leaves up to 120 ms between events, a slow roll about 200 ms. */
export const GESTURE_GAP_MS = 240
/** Moving fingers and a flicked wheel never fall silent for this long. */
export const PAUSE_MS = 100
/** Up to here, any stream may have been held back by a busy page. */
export const STALL_MS = 400
/** Up to here, a stream that was still fast may have been; later it would have run out. */
export const LONG_STALL_MS = 1000
/** An event this many times the usual size holds several that a busy page merged. */
export const MERGE_RATIO = 2.5
/** Over a stall, momentum keeps on average at least this share of its speed. */
export const STALL_SPEED_RATIO = 0.2
/** A stream above this speed does not end by itself within the next few events. */
export const ALIVE_PX_PER_MS = 0.5

/** Touch surfaces report at least once a frame at 60 Hz. */
export const FRAME_MS = 17
/** Events closer than this were bunched on the way: no surface reports above 250 Hz. */
export const MIN_CADENCE_MS = 4
/** Drivers report in steps of up to this much: one pixel, times the display scale. */
export const STEP_PX = 2
/** Rounding to whole pixels moves the measured speed by about this much. */
export const ROUNDING_PX_PER_MS = 0.15
/** Swiping fingers gain at least this much; momentum never does. */
export const RISE_RATIO = 1.2
/** Momentum keeps at least this share of its speed from one event to the next. */
export const DROP_RATIO = 0.6
/** Fingers report unevenly, but even out over two or three frames. */
export const SMOOTHING_MS = 40
/** Momentum gains at most this much from one event to the next, as it takes over. */
export const CALM_RATIO = 1.05
/** Fingers slow down for less than this as they lift; momentum does so for longer. */
export const COAST_MS = 60
/** A flick is faster than this, and a drag is slower. */
export const FLICK_PX_PER_MS = 2.5
/** Fingers seldom keep an even speed for this long. */
export const STEADY_MS = 120
/** Momentum soon falls below this share of its peak, where a steady drag does not. */
export const COAST_RATIO = 0.9
/** One distorted event must not make us forget that the surface was coasting. */
export const COAST_MEMORY_MS = 200
/** Landing fingers stop the momentum, and then take at least this long to move. */
export const LANDING_MS = 20
/** An event this late is more than uneven timing. */
export const MISSED_FRAME_MS = 27
/** A running momentum never misses three frames in a row without making up for them. */
export const STILL_MS = 50
/** A swipe may creep along for this long after the landing before it picks up speed. */
export const RAMP_MS = 400

/** Windows and Linux report each notch as the same delta, of at least this size. */
export const FIXED_NOTCH_PX = 40
/** Events this far apart on average come from a wheel: no touch surface is as slow. */
export const SPARSE_MS = 44
/** A flick of a notched wheel is over by then; a roll turns a page at this interval. */
export const ROLL_BEAT_MS = 450
/** A roll keeps this share of its strength through a beat, where momentum fades. */
export const ROLL_STRENGTH_RATIO = 0.7
