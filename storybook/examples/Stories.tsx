import {
  useEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactElement,
} from 'react'
import { Carousel, instantScrollTo, PaginatorProvider, usePaginator } from 'snappy-scroll-paginator'
import 'snappy-scroll-paginator/styles.css'
import './Stories.css'

interface Item {
  caption: string
  image: string
  alt: string
  /** Plays over the picture, and decides how long the item is shown. */
  video?: string
}

interface Story {
  name: string
  items: Item[]
}

const picture = (index: number): string => `pictures/${index}.svg`

const STORIES: Story[] = [
  {
    name: 'Iron Peak',
    items: [
      { caption: 'We set off at first light.', image: picture(0), alt: 'Ridges at sunrise' },
      {
        caption: 'Then the snow came.',
        image: picture(8),
        alt: 'Snow falling on the ridge',
        video: `snow.webm`,
      },
      { caption: 'Clear skies at the top.', image: picture(1), alt: 'The view from the top' },
    ],
  },
  {
    name: 'Glass Lake',
    items: [
      { caption: 'Not a breath of wind.', image: picture(6), alt: 'Hills around the lake' },
      { caption: 'Camp for the night.', image: picture(7), alt: 'The moor at dusk' },
    ],
  },
  {
    name: 'Fern Valley',
    items: [
      { caption: 'The long way down.', image: picture(5), alt: 'The valley from above' },
      { caption: 'One more pass to go.', image: picture(2), alt: 'A mountain pass' },
      { caption: 'Home by sunset.', image: picture(3), alt: 'A plateau in low sun' },
    ],
  },
]

/** How long a picture is shown. */
const PICTURE_MS = 4000
/** A press that lasts this long is a hold, and turns no page. */
const HOLD_MS = 300

interface VideoProps {
  src: string
  isActive: boolean
  onDuration: (ms: number) => void
}

/** A video that plays in step with the autoplay timer. */
function Video({ src, isActive, onDuration }: VideoProps): ReactElement {
  const ref = useRef<HTMLVideoElement>(null)
  const { isPlaying, isPaused } = usePaginator()

  useEffect(() => {
    const video = ref.current
    if (!video) return
    // The timer starts over after a page change or a stop, and keeps its time during a pause.
    if (!isActive || !isPlaying) video.currentTime = 0
    // If the browser refuses to play, the picture is shown for the same time.
    if (isActive && isPlaying && !isPaused) video.play().catch(() => {})
    else video.pause()
  }, [isActive, isPlaying, isPaused])

  return (
    <video
      ref={ref}
      src={src}
      aria-hidden
      preload="auto"
      muted
      playsInline
      onDurationChange={({ currentTarget: { duration } }) => {
        if (Number.isFinite(duration)) onDuration(Math.round(duration * 1000))
      }}
    />
  )
}

const Icon = ({ path }: { path: string }): ReactElement => (
  <svg viewBox="0 0 24 24" aria-hidden>
    <path d={path} />
  </svg>
)

function Player({ story, onClose }: { story: Story; onClose: () => void }): ReactElement {
  const { page, isFirst, isLast, isPlaying, isPaused, setPlaying, setPaused, next, prev } =
    usePaginator()
  const dialog = useRef<HTMLDialogElement>(null)
  const pressTime = useRef(0)
  const [durations, setDurations] = useState<Partial<Record<number, number>>>({})
  const [isHeld, setHeld] = useState(false)
  const [isPausedByButton, setPausedByButton] = useState(false)
  const showsPlay = isPausedByButton || !isPlaying

  useEffect(() => dialog.current?.showModal(), [])
  useEffect(() => setPaused(isHeld || isPausedByButton), [setPaused, isHeld, isPausedByButton])

  const close = (): void => dialog.current?.close()
  const forward = (): void => void (isLast ? close() : next())

  function togglePause(): void {
    setPausedByButton(!showsPlay)
    // Autoplay is stopped under reduced motion, and once the keyboard's focus enters the carousel.
    if (!isPlaying) setPlaying(true)
  }

  function onPress({ button, timeStamp, pointerId, target }: PointerEvent): void {
    if (button !== 0) return
    // The capture ends on release, wherever that happens, and the hold ends with it.
    if (target instanceof Element) target.setPointerCapture(pointerId)
    pressTime.current = timeStamp
    setHeld(true)
  }

  function ignoreClickAfterHold(event: MouseEvent): void {
    // A click made with the keyboard has a `detail` of 0.
    if (event.detail && event.timeStamp - pressTime.current > HOLD_MS) event.stopPropagation()
  }

  // The carousel handles the arrow keys from anywhere in the dialog, up to its last page.
  function onKeyDown({ key, repeat }: KeyboardEvent): void {
    if (key === 'ArrowRight' && isLast && !repeat) close()
  }

  return (
    <dialog
      ref={dialog}
      className="reel"
      aria-label={story.name}
      data-paused={isPaused || undefined}
      onClose={onClose}
      onKeyDown={onKeyDown}
    >
      <div className="reel-top">
        <div className="reel-bars" aria-hidden>
          {story.items.map(({ caption }, i) => (
            <span key={caption}>
              <span
                data-state={i < page ? 'done' : i === page && isPlaying ? 'running' : 'waiting'}
                style={{ animationDuration: `${durations[i] ?? PICTURE_MS}ms` }}
              />
            </span>
          ))}
        </div>
        <img src={story.items[0].image} alt="" />
        <h2>{story.name}</h2>
        <button aria-label={showsPlay ? 'Play' : 'Pause'} onClick={togglePause}>
          <Icon path={showsPlay ? 'M8 5v14l11-7z' : 'M8 5v14M16 5v14'} />
        </button>
        <button aria-label="Close" onClick={close}>
          <Icon path="M6 6l12 12M18 6L6 18" />
        </button>
      </div>
      <div
        className="reel-taps"
        onPointerDown={onPress}
        onLostPointerCapture={() => setHeld(false)}
        onClickCapture={ignoreClickAfterHold}
        // A long touch would open the browser's menu.
        onContextMenu={(event) => isHeld && event.preventDefault()}
      >
        <button aria-label="Previous" aria-disabled={isFirst} onClick={() => prev()}>
          <Icon path="M15 5l-7 7 7 7" />
        </button>
        <button aria-label="Next" onClick={forward}>
          <Icon path="M9 5l7 7-7 7" />
        </button>
      </div>
      <Carousel
        className="reel-items"
        aria-label="Pictures and videos"
        autoplay={{ delay: PICTURE_MS, once: true }}
        onAutoplayEnd={close}
        pauseOnHover={false}
        scrollTo={instantScrollTo}
      >
        {story.items.map((item, i) => (
          <div key={item.caption} data-delay={durations[i]}>
            <img src={item.image} alt={item.alt} />
            {item.video && (
              <Video
                src={item.video}
                isActive={i === page}
                onDuration={(ms) => setDurations((known) => ({ ...known, [i]: ms }))}
              />
            )}
            <p>{item.caption}</p>
          </div>
        ))}
      </Carousel>
    </dialog>
  )
}

export default function Stories(): ReactElement {
  const opener = useRef<HTMLElement>(null)
  const [current, setCurrent] = useState<Story>()
  const [seen, setSeen] = useState<Story[]>([])

  function open(story: Story, button: HTMLElement): void {
    opener.current = button
    setCurrent(story)
    if (!seen.includes(story)) setSeen([...seen, story])
  }

  function onClose(): void {
    setCurrent(undefined)
    // Safari does not focus a button on click, so the dialog cannot return the focus by itself.
    opener.current?.focus()
  }

  return (
    <>
      <Carousel className="reel-tray" aria-label="Stories" itemsPerPage="auto" gap={12}>
        {STORIES.map((story) => (
          <button
            key={story.name}
            aria-haspopup="dialog"
            data-watched={seen.includes(story) || undefined}
            onClick={({ currentTarget }) => open(story, currentTarget)}
          >
            <img src={story.items[0].image} alt="" />
            {story.name}
          </button>
        ))}
      </Carousel>
      {current && (
        <PaginatorProvider>
          <Player story={current} onClose={onClose} />
        </PaginatorProvider>
      )}
    </>
  )
}
