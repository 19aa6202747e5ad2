// Renders a scene through React or as custom elements, and lets tests look at the result.
// A scene is text, or [type, props, ...children]. Paginators need an id.
import * as React from 'react'
import * as ReactDOM from 'react-dom'
import { createRoot, hydrateRoot } from 'react-dom/client'
import * as lib from 'snappy-scroll-paginator'
import * as core from 'snappy-scroll-paginator/core'
import * as effects from 'snappy-scroll-paginator/effects'
import { renderElements } from './elements.js'
import './probes.js'
import { startRandomApp } from './random-app.js'

const h = React.createElement
const Pager = lib.withPaginationState(
  lib.withScrollTo(lib.SnappyScrollPaginator, lib.animatedScrollTo),
)
const paginators = {
  Pager,
  FullPage: lib.FullPage,
  Carousel: lib.Carousel,
  SnapSections: lib.SnapSections,
  StepsSnapSections: lib.withSteps(lib.SnapSections),
  KeyPager: lib.withKeyboard(Pager),
  HashPager: lib.withHash(Pager),
  SwipePager: lib.withSwipe(Pager),
  DragPager: lib.withDrag(Pager),
  LoopPager: lib.withLoop(Pager),
  AutoPager: lib.withAutoplay(Pager),
  PinPager: lib.withPin(Pager),
  StoryFullPage: lib.withPin(lib.withSteps(lib.withMedia(lib.FullPage))),
  StoryStack: lib.withPin(lib.withSteps(lib.withMedia(lib.withEffects(lib.FullPage)))),
  StoryCarousel: lib.withPin(lib.Carousel),
  MediaCarousel: lib.withMedia(lib.Carousel),
  StepsCarousel: lib.withSteps(lib.Carousel),
  FxFullPage: lib.withEffects(lib.FullPage),
  FxCarousel: lib.withEffects(lib.Carousel),
  VirtualFullPage: lib.withVirtualPages(lib.FullPage),
  VirtualCarousel: lib.withVirtualPages(lib.Carousel),
}

const app = document.getElementById('app')
const apiRefs = {}
let root

/** A prop written as `{ code }` is evaluated, once, since functions cannot be sent to the page. */
const compiled = {}
const compile = (props) =>
  Object.fromEntries(
    Object.entries(props ?? {}).map(([name, value]) => [
      name,
      value?.code ? (compiled[value.code] ??= (0, eval)(value.code)) : value,
    ]),
  )

function toReact(scene) {
  if (!Array.isArray(scene)) return scene
  const [type, given, ...children] = scene
  const props = compile(given)
  const { id } = props
  if (paginators[type]) {
    props.apiRef = apiRefs[id] ??= (api) => (window.apis[id] = api)
    props.onPaginate = (page, _, { source }) => window.log.push({ id, page, source })
    props.onScrollStart = () => window.motions.push(`${id} start`)
    props.onScrollEnd = () => window.motions.push(`${id} end`)
  }
  return h(
    props.component ?? paginators[type] ?? lib[type] ?? React[type] ?? type,
    props,
    ...children.map(toReact),
  )
}

Object.assign(window, {
  lib,
  core,
  effects,
  React,
  ReactDOM,
  createRoot,
  h,
  apis: {},
  log: [],
  motions: [],
  toReact,
  startRandomApp,
  hydrate: (scene) => void (root = hydrateRoot(app, toReact(scene))),
  render(scene, adapter) {
    if (adapter === 'element') return renderElements(app, [scene], compile)
    root ??= createRoot(app)
    ReactDOM.flushSync(() => root.render(h(React.StrictMode, null, toReact(scene))))
  },
})

document.addEventListener('paginate', ({ target, detail }) =>
  window.log.push({ id: target.id, page: detail.page, source: detail.source }),
)
document.addEventListener('pagescrollstart', ({ target }) =>
  window.motions.push(`${target.id} start`),
)
document.addEventListener('pagescrollend', ({ target }) => window.motions.push(`${target.id} end`))
