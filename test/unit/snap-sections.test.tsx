import { fireEvent } from '@testing-library/react'
import fc from 'fast-check'
import { SnapSections } from '../../index'
import { pageAhead, scrollsNormally, stopAhead } from '../../src/features/window/positions'
import { mount, notch, pages, spyOnWarnings } from './helpers'

test('SnapSections turns by wheel and key in jsdom, where users test their pages', () => {
  const warn = spyOnWarnings()
  const view = mount(SnapSections, { numPages: undefined, children: pages(4) })
  notch(document.body)
  fireEvent.keyDown(document.body, { key: 'PageDown' })
  expect([view.pages(), view.api.numPages, warn.mock.calls]).toEqual([[1, 2], 4, []])
})

test('hard gestures visit the start and the end of every section in order, from either side', () => {
  const sizes = fc.array(fc.tuple(fc.integer({ min: 10, max: 900 }), fc.constantFrom(0, 50, 700)), {
    minLength: 1,
    maxLength: 8,
  })
  const check = (sections, direction) => {
    let end = 100
    const ranges = sections.map(([gap, overhang]) => [(end += gap), (end += overhang)])
    const layout = {
      count: ranges.length,
      offsetOf: (page) => ranges[page][0],
      overhangOf: (page) => [0, ranges[page][1] - ranges[page][0]],
    }
    const next = (from) =>
      scrollsNormally(layout, from, direction)
        ? stopAhead(layout, from, direction)
        : ranges[pageAhead(layout, from, direction)]?.[direction > 0 ? 0 : 1]

    const visited = []
    for (let at = next(direction > 0 ? 0 : end + 100); at && visited.length < 20; at = next(at))
      visited.push(at)
    const stops = [...new Set(ranges.flat())]
    expect(visited).toEqual(direction > 0 ? stops : stops.reverse())
  }
  fc.assert(fc.property(sizes, fc.constantFrom(1, -1), check), { seed: 1 })
})
