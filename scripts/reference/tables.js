// The tables of the reference. Each has `types`, whose members are its rows, and may have:
// - `heading`: the title of the first column;
// - `groups`: the names to list under each subheading;
// - `omit` and `only`: a list of names to leave out, and a test for those to keep;
// - `defaults` and `descriptions`: texts that replace those of the doc comments;
// - `notes`: sentences to add to the descriptions;
// - `labelOf` and `typeOf`: functions that replace the first two columns.
import { evaluate, membersOf } from './read-source.js'
import { code } from './render.js'

const source = await evaluate(`
  export { KINDS, attributeOf } from './src/element/attributes'
  export { applyPreset } from './src/presets/preset'
  export { carouselPreset } from './src/presets/carousel'
  export { PRESET_DEFAULTS } from './src/presets/defaults'
  export { fullPagePreset } from './src/presets/full-page'
  export { sectionsPreset } from './src/presets/sections'
  export { thumbsPreset } from './src/presets/thumbs'
`)

const words = (text) => text.split(' ')
const same = (names, text) => Object.fromEntries(words(names).map((name) => [name, text]))

const OPTION_GROUPS = {
  Layout: words(
    'fullpage sections thumbs items itemsPerPage gap scrollPadding align containScroll autoHeight axis as',
  ),
  Pages: words('initialPage page numPages scrollBy loop snap hash'),
  Autoplay: words(
    'autoplay autoplaySpeed autoplayReverse autoplayOnce pauseOnHover stopOnInteraction onAutoplayChange onAutoplayPause onAutoplayEnd',
  ),
  Animation: words('scrollDuration scrollTo scrollPause interruptible jumpTo effect'),
  'Keyboard, touch and mouse': words(
    'keyboard swipe drag dragSpeed dragThreshold selectOnClick releaseAtEdges',
  ),
  'Wheel and trackpad': words(
    'wheel wheelAxis velocityThreshold scrollWobbleThreshold ignoreMomentum',
  ),
  'Disabling and refusing moves': words('isEnabled mayPaginate canPaginate onRefuse'),
  'Scroll stories': words('pin steps onStep media'),
  Callbacks: words('onPaginate onScrollStart onScrollEnd onPagePass onProgress onMount'),
  Accessibility: words('announce labels'),
  Integration: words('apiRef behaviours nonce'),
}

const API_GROUPS = {
  State: words(
    'page pageId numPages isFirst isLast canPrev canNext progress isScrolling isDragging visibleItems',
  ),
  Navigation: words('next prev goTo'),
  'Autoplay state and methods': words('isPlaying isPaused setPlaying setPaused'),
  Steps: words('stepIndex numSteps'),
  'Events and lifecycle': words('on update destroy'),
}

const LINKS = {
  onPaginate: 'See [its details](paginator-api.md#callbacks).',
  apiRef: 'See the [paginator API](paginator-api.md).',
  labels: 'See [the list of labels](paginator-api.md#labels).',
  scrollTo: 'See [animations](animations.md).',
  effect: 'See [effects](animations.md#effects).',
}

/** Prints default options as they would be written after "Default:" in a doc comment. */
const printOptions = (options) =>
  Object.fromEntries(
    Object.entries(options).map(([name, value]) => [
      name,
      typeof value === 'function' ? code(value.name) : `${value}`,
    ]),
  )

const WITH_PAGE_STATE = {
  page: 'Makes the paginator [controlled](../controlled-state.md): it shows the page with this index, counted from 0. Without it, the paginator keeps its own page.',
  numPages:
    'The pages are counted in the DOM, so this is only needed to render the controls on the server.',
  scrollTo: 'The function that animates a page turn.',
}

const GALLERY_DESCRIPTIONS = {
  loop: '`"infinite"` or `true` loops seamlessly. `"wrap"` scrolls from the last page back to the first.',
}

const GALLERY_NOTES = {
  scrollBy:
    'The default is `item` when `containScroll` or `snap` is false, and in a centred loop of `auto` items.',
  snap: 'Next then brings in the first item that is cut off, and Previous goes back one item.',
}

/** The table of a ready-made component. Its defaults are those that the preset really applies. */
const presetTable = (type, preset, { descriptions, notes } = {}) => ({
  types: [type],
  groups: OPTION_GROUPS,
  defaults: { page: 'none', ...printOptions(source.applyPreset(preset, {})) },
  descriptions: { ...WITH_PAGE_STATE, ...descriptions },
  notes: { ...LINKS, ...notes },
})

const hocTable = (...types) => ({
  types,
  defaults: { scrollDuration: '350', scrollTo: 'none', scrollBy: 'item' },
  notes: LINKS,
})

const plainTable = (heading, type, more) => ({ heading, types: [type], ...more })
const namesIn = (type) => membersOf(type).map(({ name }) => name)
const needs = (behaviour, names) => same(names, `It needs the ${code(behaviour)} behaviour.`)

const isAttribute = (name) => name in source.KINDS
const attributeTypeOf = (name) =>
  source.KINDS[name]
    .replace('true|false', 'boolean')
    .split('|')
    .map((word) => (/^(boolean|number|length|id)$/.test(word) ? word : `'${word}'`))
    .join(' | ')

const HOCS = words(
  'withLayout withSwipe withKeyboard withHash withDrag withAutoplay withGallery withEffects withPin withSteps withMedia',
)
const EFFECTS = words('coverFlow fade scale parallax stack')

export const TABLES = {
  Carousel: presetTable('CarouselProps', source.carouselPreset, {
    descriptions: GALLERY_DESCRIPTIONS,
    notes: { ...GALLERY_NOTES, snap: `${GALLERY_NOTES.snap} In a marquee, the default is false.` },
  }),
  Thumbs: presetTable('ThumbsProps', source.thumbsPreset, {
    descriptions: GALLERY_DESCRIPTIONS,
    notes: { ...GALLERY_NOTES, announce: 'It has no effect here, as the strip announces nothing.' },
  }),
  FullPage: presetTable('FullPageProps', source.fullPagePreset, {
    notes: { isEnabled: 'The sections then grow to fit their content, and `page` still follows.' },
  }),
  SnapSections: presetTable('SnapSectionsProps', source.sectionsPreset, {
    notes: {
      isEnabled: 'The document then scrolls normally, and `page` still follows.',
      scrollTo: `It receives \`document.scrollingElement\`. ${LINKS.scrollTo}`,
    },
  }),
  SnappyScrollPaginator: {
    types: ['SnappyScrollPaginatorProps'],
    groups: OPTION_GROUPS,
    descriptions: { numPages: 'The number of pages. It is required, unless a HOC counts them.' },
    notes: {
      ...LINKS,
      ...same(
        'snap onScrollStart onScrollEnd onPagePass',
        'It needs `withScrollTo` or `withLayout`.',
      ),
      announce: 'Only `withLayout` makes announcements.',
    },
  },

  Dots: plainTable('Prop', 'DotsProps'),
  Scrollbar: plainTable('Prop', 'ScrollbarProps'),
  Button: plainTable('Prop', 'ButtonProps'),
  PaginatorProvider: plainTable('Prop', 'PaginatorProviderProps', {
    descriptions: {
      initialPage:
        'The page that those controls show as current on the server. It is used with `numPages`, and does not move the paginator.',
    },
  }),

  usePaginator: plainTable('Member', 'PaginatorState', {
    groups: API_GROUPS,
    descriptions: {
      setPlaying: 'Starts or stops autoplay.',
      setPaused: 'Pauses or resumes autoplay, and keeps the remaining time.',
    },
  }),
  usePage: plainTable('Member', 'PageState'),
  observeScroll: plainTable('Option', 'ObserveScrollOptions'),

  ...Object.fromEntries(HOCS.map((name) => [name, hocTable(name)])),
  withPaginationState: hocTable('PaginationStateProps'),
  withScrollTo: hocTable('ScrollingOptions', 'SizingOptions', 'PaginationStateProps'),
  withVirtualPages: hocTable('VirtualPagesProps'),
  AutoplayTiming: plainTable('Key', 'AutoplayTiming'),
  HashAdapter: plainTable('Member', 'HashAdapter'),

  PaginatorApi: plainTable('Member', 'PaginatorApi', { groups: API_GROUPS }),
  GoToOptions: plainTable('Option', 'GoToOptions'),
  PaginateDetails: plainTable('Key', 'PaginateDetails'),
  RefuseDetails: plainTable('Key', 'RefuseDetails'),
  Labels: plainTable('Key', 'Labels'),
  Pager: plainTable('Member', 'Pager', { omit: namesIn('PaginatorApi') }),
  PagerEvents: plainTable('Event', 'PagerEvents'),
  Move: plainTable('Key', 'Move', { omit: namesIn('GoToOptions') }),
  Gesture: plainTable('Key', 'Gesture'),

  ...Object.fromEntries(EFFECTS.map((name) => [name, plainTable('Option', name)])),
  EffectContext: plainTable('Key', 'EffectContext'),

  elementAttributes: {
    heading: 'Attribute',
    types: ['SnappyPaginatorOptions', 'MeasuringOptions'],
    only: isAttribute,
    labelOf: source.attributeOf,
    typeOf: attributeTypeOf,
    groups: OPTION_GROUPS,
    defaults: {
      ...printOptions(source.applyPreset(source.carouselPreset, {})),
      ...same('pin steps media', 'false'),
      axis: 'x',
      page: 'none',
    },
    descriptions: {
      axis: 'The direction of scrolling. With `fullpage` or `sections`, the default is `y`.',
      page: 'Goes to the page with this index, counted from 0, each time that it is set.',
      loop: '`infinite` loops seamlessly, and is what `loop` with no value means. `wrap` scrolls from the last page back to the first.',
      hash: "Keeps the current page's `id` in the URL hash. `replace`, or `hash` with no value, replaces the history entry, and `push` adds one for each page.",
      autoplay: 'Turns the pages on a timer, with this delay in ms. With no value, it is 4000 ms.',
      scrollBy:
        'Whether one move of a gallery scrolls by all the items in view or by one item. The default is `item` when `contain-scroll` or `snap` is false, and in a centred loop of `auto` items.',
      pin: 'Stops a scroll of the document at the paginator, like [`withPin`](hocs.md#withpin).',
      steps:
        'Gives each `data-step` element a gesture of its own, like [`withSteps`](hocs.md#withsteps).',
      media: 'Plays and pauses video and audio, like [`withMedia`](hocs.md#withmedia).',
    },
  },
  elementProperties: plainTable('Property', 'SnappyPaginatorOptions', {
    only: (name) => !isAttribute(name),
    notes: { ...LINKS, scrollFunction: LINKS.scrollTo },
  }),
  elementMembers: plainTable('Member', 'SnappyPaginatorElement', {
    omit: namesIn('SnappyPaginatorOptions').filter((name) => name !== 'page'),
    groups: API_GROUPS,
  }),
  PaginatorEventDetail: plainTable('Key', 'PaginatorEventDetail'),

  createPaginator: plainTable('Option', 'PaginatorOptions', {
    groups: OPTION_GROUPS,
    defaults: {
      ...printOptions(source.PRESET_DEFAULTS),
      axis: 'the axis that can scroll further',
      page: 'none',
      scrollBy: 'item',
    },
    descriptions: {
      page: 'Goes to the page with this index, counted from 0. The paginator keeps its own page from there.',
      loop: '`"wrap"` scrolls from the last page back to the first. `"infinite"` loops seamlessly, and needs the `loop` behaviour. `true` means `"infinite"` with that behaviour, and `"wrap"` without it.',
      scrollTo: WITH_PAGE_STATE.scrollTo,
    },
    notes: {
      ...LINKS,
      ...needs('autoplay', 'autoplay'),
      ...needs('drag', 'drag dragSpeed dragThreshold'),
      ...needs('effects', 'effect'),
      ...needs('hash', 'hash'),
      ...needs('keyboard', 'keyboard'),
      ...needs('media', 'media'),
      ...needs('pin', 'pin'),
      ...needs('steps', 'steps onStep'),
      ...needs('thumbs', 'thumbs'),
    },
  }),
  PaginatorInstance: plainTable('Member', 'PaginatorInstance', { omit: namesIn('PaginatorApi') }),
  WheelGesture: plainTable('Key', 'WheelGesture', {
    descriptions: {
      turns:
        'How many page turns the gesture has asked for. It is 0 until the gesture is clearly deliberate, then 1, and it keeps rising while a mouse wheel is rolled on.',
    },
  }),
}
