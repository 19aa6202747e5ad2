import {
  useCallback,
  useEffect,
  useId,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
} from 'react'
import { Carousel } from 'snappy-scroll-paginator'
import './SwipeableTabs.css'

const TABS = [
  {
    name: 'Overview',
    title: 'Three days above the clouds',
    text: 'The Amber Ridge trail climbs through larch forest, follows the crest for a whole day, and ends at a lake that is warm enough for a swim.',
    link: 'See the dates',
  },
  {
    name: 'Map',
    title: '42 km from end to end',
    text: 'The path is marked all the way, and climbs 2,300 m in all.',
    link: 'See the route',
  },
  {
    name: 'Huts and campsites',
    title: 'A bed every five hours',
    text: 'Two huts serve dinner and breakfast from June to September. You may camp beside either of them, and at the lake. Beds sell out on weekends, so book a month ahead.',
    link: 'Book a bed',
  },
  {
    name: 'Gear',
    title: 'Pack for four seasons',
    text: 'Bring boots, a rain shell, a warm layer and two litres of water. There is no spring on the crest.',
    link: 'See the packing list',
  },
  {
    name: 'Getting there',
    title: 'Leave the car at home',
    text: 'A bus meets each morning train and stops at the trailhead. Another one returns from the lake at five.',
    link: 'See the timetable',
  },
]
const LAST = TABS.length - 1

const tabsIn = (list: HTMLElement): HTMLElement[] => [
  ...list.querySelectorAll<HTMLElement>('[role=tab]'),
]

/** Puts the underline between two tabs. `progress` is 0 at the first tab and 1 at the last. */
function placeUnderline(list: HTMLElement, underline: HTMLElement, progress: number): void {
  const tabs = tabsIn(list)
  const position = progress * LAST
  const index = Math.min(Math.floor(position), LAST - 1)
  const mix = (size: 'offsetLeft' | 'offsetWidth'): number =>
    tabs[index][size] + (tabs[index + 1][size] - tabs[index][size]) * (position - index)
  const [left, width] = [mix('offsetLeft'), mix('offsetWidth')]

  // If the tabs do not all fit, keep the underline in the middle of the list.
  list.scrollLeft = left + (width - list.clientWidth) / 2
  // The underline is 100px wide before it is scaled. A transform needs no layout.
  underline.style.transform = `translateX(${left}px) scaleX(${width / 100})`
}

export default function SwipeableTabs(): ReactElement {
  const id = useId()
  const [selected, setSelected] = useState(0)
  const list = useRef<HTMLDivElement>(null)
  const underline = useRef<HTMLSpanElement>(null)
  const lastProgress = useRef(0)

  // This runs on every frame of a swipe, so it writes to the DOM and sets no state.
  const onProgress = useCallback((progress: number) => {
    lastProgress.current = progress
    if (list.current && underline.current) placeUnderline(list.current, underline.current, progress)
  }, [])

  // The tabs also change size when the window does, or when a font loads.
  useEffect(() => {
    if (!list.current) return undefined
    const observer = new ResizeObserver(() => onProgress(lastProgress.current))
    for (const node of [list.current, ...tabsIn(list.current)]) observer.observe(node)
    return () => observer.disconnect()
  }, [onProgress])

  function onKeyDown(event: KeyboardEvent, index: number): void {
    if (!list.current || event.altKey || event.ctrlKey || event.metaKey) return
    const right = getComputedStyle(list.current).direction === 'rtl' ? -1 : 1
    const targets: Partial<Record<string, number>> = {
      ArrowRight: index + right,
      ArrowLeft: index - right,
      Home: 0,
      End: LAST,
    }
    const target = targets[event.key]
    if (target === undefined) return
    event.preventDefault()
    const wrapped = (target + TABS.length) % TABS.length
    setSelected(wrapped)
    tabsIn(list.current)[wrapped].focus({ preventScroll: true })
  }

  return (
    <div className="swipe-tabs">
      <div ref={list} role="tablist" aria-label="Trail guide">
        {TABS.map(({ name }, index) => (
          <button
            key={name}
            type="button"
            role="tab"
            id={`${id}-tab-${index}`}
            aria-controls={`${id}-panel-${index}`}
            aria-selected={index === selected}
            tabIndex={index === selected ? 0 : -1}
            onClick={() => setSelected(index)}
            onKeyDown={(event) => onKeyDown(event, index)}
          >
            {name}
          </button>
        ))}
        <span ref={underline} className="swipe-tabs-underline" aria-hidden />
      </div>
      <Carousel
        className="swipe-tabs-panels"
        // The tabs and panels have their own roles, and a screen reader announces those.
        role="none"
        announce={false}
        // In the tabs pattern, the tab list handles the keys and each panel is its own tab stop.
        keyboard={false}
        tabIndex={-1}
        page={selected}
        onPaginate={setSelected}
        onProgress={onProgress}
        autoHeight
      >
        {TABS.map(({ name, title, text, link }, index) => (
          <div
            key={name}
            role="tabpanel"
            id={`${id}-panel-${index}`}
            aria-labelledby={`${id}-tab-${index}`}
            tabIndex={0}
            // Unlike `hidden`, this leaves the next panel visible during a swipe.
            inert={index !== selected}
          >
            <img src={`pictures/${index}.svg`} alt="" />
            <div>
              <h2>{title}</h2>
              <p>{text}</p>
              <a href={`#more-${index}`}>{link}</a>
            </div>
          </div>
        ))}
      </Carousel>
    </div>
  )
}
