import { onFrames } from '../../src/pager/root'
import { attach, createPager } from '../../src/pager/pager'

test('all callbacks of a frame share one read of the scroll position, made before they run', () => {
  jest.useFakeTimers()
  const el = document.createElement('div')
  const steps = []
  Object.defineProperty(el, 'scrollTop', { get: () => (steps.push('read'), 70) })
  const drawing = (name) => (pager) => onFrames(pager, (at) => steps.push(`${name} ${at}`))
  const stop = attach(
    createPager({ numPages: 2 }, () => {}),
    el,
    [drawing('a'), drawing('b')],
  )
  el.dispatchEvent(new Event('scroll'))
  jest.runAllTimers()
  stop()
  jest.useRealTimers()
  expect(steps).toEqual(['read', 'a 70', 'b 70'])
})
