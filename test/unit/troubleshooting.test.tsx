import { act, render } from '@testing-library/react'
import { readFileSync } from 'node:fs'
import { Carousel, Dots, FullPage, SnappyScrollPaginator, withScrollTo } from '../../index'
import { mount, pages, spyOnWarnings } from './helpers'

const manual = readFileSync('docs/troubleshooting.md', 'utf8')
const sections = (props) => mount(FullPage, { children: pages(5), ...props })
const broken = () => {
  throw Error('broken')
}

afterEach(() => jest.restoreAllMocks())

test.each([
  ['Nothing scrolls', () => mount(withScrollTo(SnappyScrollPaginator))],
  ['A prop has no effect', () => sections({ effect: () => {} })],
  ['A prop has no effect', () => sections({ scrollDuration: -1 })],
  ['The number of pages is wrong', () => mount(SnappyScrollPaginator, { numPages: undefined })],
  ['The buttons or dots do nothing', () => render(<Dots />)],
  ['The URL does not change', () => sections({ hash: {} })],
  ['Autoplay cannot be stopped', () => mount(Carousel, { children: pages(5), autoplay: true })],
  [
    'My animation or effect does not run',
    () => {
      const { api } = sections({ scrollTo: broken })
      act(() => api.next())
    },
  ],
])('a warning names the entry "%s", which the manual has', (heading, cause) => {
  const warn = spyOnWarnings()
  cause()
  expect(warn.mock.calls[0].at(-1)).toContain(`"${heading}"`)
  expect(manual).toContain(`\n## ${heading}\n`)
})
