import {
  easeInCubic,
  easeInOutCubic,
  easeInOutSine,
  easeOutBack,
  easeOutCubic,
  linear,
} from '../../index'

test.each([linear, easeInCubic, easeOutCubic, easeInOutCubic, easeInOutSine, easeOutBack])(
  '%p runs from 0 to 1',
  (easing) => {
    expect([easing(0), easing(1)]).toEqual([expect.closeTo(0), expect.closeTo(1)])
    expect(easing(0.6)).toBeGreaterThan(easing(0.3))
  },
)
