import { act } from '@testing-library/react'
import { Carousel, FullPage, NextButton, withBehaviour } from '../../index'
import { mount, spyOnWarnings } from './helpers'

const pages = Array.from({ length: 3 }, (_, i) => <div key={i} />)
const topicsOf = (warn) => warn.mock.calls.map(([topic]) => topic.match(/`(.*)`/)[1])

test.each([false, 'smooth'])('scrollTo={%j} warns, and the default motion is used', (scrollTo) => {
  const warn = spyOnWarnings()
  const onScrollStart = jest.fn()
  const { api } = mount(FullPage, { children: pages, scrollTo, onScrollStart })
  act(() => api.next())
  expect([topicsOf(warn), onScrollStart.mock.calls.length]).toEqual([['scrollTo'], 1])
})

test.each([
  ['align', 'middle', '--snappy-own-align', 'start'],
  ['gap', '1 rem', '--snappy-own-gap', '0px'],
  ['scrollPadding', 'wide', '--snappy-own-scroll-padding', '0px'],
  ['scrollBy', 'slide', '--snappy-own-fills', '0'],
])('%s="%s" warns', (name, value, variable, used) => {
  const warn = spyOnWarnings()
  const { root } = mount(Carousel, { children: pages, [name]: value })
  expect([topicsOf(warn), root.style.getPropertyValue(variable)]).toEqual([[name], used])
})

test.each(['1rem', '5%', 'var(--Gap)', 'calc(1px + 2vw)', '12', 0])('gap=%j is valid', (gap) => {
  const warn = spyOnWarnings()
  mount(Carousel, { children: pages, gap })
  expect(topicsOf(warn)).toEqual([])
})

test('a React element as a label warns, and the default is used', () => {
  const warn = spyOnWarnings()
  const Gallery = (props) => <Carousel {...props} labels={{ next: <b />, item: () => <b /> }} />
  const view = mount(Gallery, { children: [...pages, <NextButton key="n" hidden />] })
  view.getByLabelText('Next page')
  view.getByLabelText('1 of 3')
  expect(topicsOf(warn)).toEqual(['labels.next'])
})

test('a new labels.item renames the items', () => {
  const view = mount(Carousel, { children: pages, labels: { item: (i) => `Photo ${i}` } })
  view.set({ labels: { item: (i) => `Foto ${i}` } })
  expect(view.root.firstChild.getAttribute('aria-label')).toBe('Foto 0')
})

test('only a style that can move the items causes a measurement', () => {
  const measured = jest.fn()
  const Gallery = withBehaviour((pager) => pager.on('measure', measured))(Carousel)
  const view = mount(Gallery, { children: pages })
  const counts = [{ color: 'red', '--progress': 0.5 }, { columnGap: 8 }].map((style) => {
    measured.mockClear()
    view.set({ style })
    return measured.mock.calls.length
  })
  expect(counts).toEqual([0, 1])
})
