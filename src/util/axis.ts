/** The scroll axis: X is horizontal and Y is vertical. */
export const Axis = { X: 'X', Y: 'Y' } as const
export type Axis = 'X' | 'Y'

/** Forwards (1) or backwards (-1). */
export type Direction = 1 | -1

/** An axis in upper or lower case. */
export type AxisName = Axis | 'x' | 'y'

/** Reads an axis in either letter case. Anything else is Y. */
export const toAxis = (name: unknown): Axis => (name === 'X' || name === 'x' ? 'X' : 'Y')

export const crossOf = (axis: Axis): Axis => (axis === 'X' ? 'Y' : 'X')

export const directionOf = (travel: number): Direction => (travel < 0 ? -1 : 1)
