// The app of `random-use.spec.ts`: one paginator with a parent, controls and a list that changes.
import * as React from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import * as lib from 'snappy-scroll-paginator'
import { coverFlow } from 'snappy-scroll-paginator/effects'
import { trackLeaks } from './leaks.js'

const h = React.createElement

function later(ms, run) {
  window.isTestCode = true
  setTimeout(run, ms)
  window.isTestCode = false
}

function composeFor({ isGallery, isVirtual, has }) {
  const hocs = [
    has.effects && lib.withEffects,
    has.steps && lib.withSteps,
    has.pin && lib.withPin,
    has.hash && isGallery && lib.withHash,
    has.loop && !isGallery && lib.withLoop,
    isVirtual && lib.withVirtualPages,
  ]
  return hocs
    .filter(Boolean)
    .reduce((Inner, hoc) => hoc(Inner), isGallery ? lib.Carousel : lib.FullPage)
}

/** Mounts the app, and returns what the test does to it and reads from it. */
export function startRandomApp(config) {
  const { isGallery, isVirtual, has, parent } = config
  const Paginator = composeFor(config)
  const apiRef = React.createRef()
  const reports = []
  const planned = {}
  let app
  let fresh = 0
  let answersDue = 0

  const actions = {
    next: () => apiRef.current?.next(),
    prev: () => apiRef.current?.prev(),
    goTo: (page, immediate) => apiRef.current?.goTo(page, { immediate }),
    insert: (at) => app.setIds((ids) => ids.toSpliced(at, 0, `new${fresh++}`, `new${fresh++}`)),
    remove: (at) => app.setIds((ids) => (ids.length > 4 ? ids.toSpliced(at % ids.length, 1) : ids)),
    hide(mode) {
      app.setHiddenBy(mode)
      answersDue++
      later(120, () => app.setHiddenBy(void answersDue--))
    },
    fail() {
      throw Error('planned')
    },
  }
  const act = ([name, ...args]) => actions[name](...args)
  const runPlanned = (callback) => {
    const action = planned[callback]
    delete planned[callback]
    if (action) act(action)
  }

  function answer(page) {
    if (parent === 'immediate' || (parent === 'refusing' && reports.length % 2)) app.setPage(page)
    if (parent !== 'slow') return
    answersDue++
    later(300, () => app.setPage(page, answersDue--))
  }

  function App() {
    const [ids, setIds] = React.useState(() => Array.from({ length: 7 }, (_, i) => `item${i}`))
    const [page, setPage] = React.useState(2)
    const [hiddenBy, setHiddenBy] = React.useState()
    React.useEffect(() => {
      app = { ids, page, setIds, setHiddenBy, setPage }
    }, [ids, page])
    const item = (id) =>
      h('div', { id, key: id }, id, has.steps && h('p', { 'data-step': '' }, 'step'))
    const list = isVirtual
      ? { numPages: ids.length, getKey: (i) => ids[i], renderPage: (i) => item(ids[i]) }
      : { children: ids.map(item) }
    const paginator = h(Paginator, {
      ...list,
      id: 'p',
      apiRef,
      dir: has.rtl ? 'rtl' : undefined,
      style: isGallery ? { height: 300 } : undefined,
      loop: has.loop,
      hash: has.hash,
      ...(has.pin && { pin: true }),
      ...(has.effects && { effect: coverFlow }),
      [parent === 'none' ? 'initialPage' : 'page']: page,
      onPaginate(next, _, { source }) {
        reports.push({ page: next, source })
        answer(next)
        runPlanned('onPaginate')
      },
      onScrollStart: () => runPlanned('onScrollStart'),
      onScrollEnd: () => runPlanned('onScrollEnd'),
    })
    const wrapper = h('div', { hidden: hiddenBy === 'attribute' }, paginator)
    return h(
      lib.PaginatorProvider,
      null,
      h(React.Activity, { mode: hiddenBy === 'activity' ? 'hidden' : 'visible' }, wrapper),
      h(lib.Dots, { id: 'dots', max: 100, style: { position: 'fixed', bottom: 0 } }),
      has.pin && h('div', { style: { height: 900 } }),
    )
  }

  const root = createRoot(document.body.appendChild(document.createElement('div')))
  const listLeaks = trackLeaks()
  flushSync(() => root.render(h(React.StrictMode, null, h(App))))

  return {
    act,
    plan: (callback, action) => void (planned[callback] = action),
    isBusy: () => answersDue > 0,
    reports,
    unmount() {
      root.unmount()
      return new Promise((resolve) => later(50, () => resolve(listLeaks())))
    },
    read() {
      const { page, numPages, isScrolling } = apiRef.current
      const el = document.getElementById('p')
      const active = [...el.querySelectorAll(':scope > [data-active]')]
      const box = active[0] && window.boxIn('p', active[0])
      return {
        page,
        numPages,
        isScrolling,
        ids: app.ids,
        parentPage: parent === 'none' ? page : app.page,
        active: active.map(({ id }) => id),
        misalignment: box?.[isGallery ? 'left' : 'top'],
        dot: [...document.getElementById('dots').children].findIndex((dot) => dot.ariaCurrent),
        hash: location.hash.slice(1),
      }
    },
  }
}
