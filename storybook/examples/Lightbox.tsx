import {
  useRef,
  useState,
  type DOMAttributes,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  type Ref,
} from 'react'
import {
  TransformComponent,
  TransformWrapper,
  type ReactZoomPanPinchContentRef as Zoom,
} from 'react-zoom-pan-pinch'
import {
  Carousel,
  NextButton,
  PaginatorProvider,
  PrevButton,
  Thumbs,
  type PaginatorApi,
} from 'snappy-scroll-paginator'
import 'snappy-scroll-paginator/styles.css'
import './Lightbox.css'

const PHOTOS = [
  'Amber Ridge',
  'Blue Hollow',
  'Cinder Pass',
  'Dawn Plateau',
  'Elder Fjord',
  'Fern Valley',
  'Glass Lake',
  'Heather Moor',
  'Iron Peak',
].map((name, i) => ({ name, src: `pictures/${i}.svg`, width: 1600, height: 1000 }))

const MAX_SCALE = 5
const DOUBLE_TAP_SCALE = 3
/** The most time, and the most distance, between the two taps of a double tap. */
const DOUBLE_TAP = { ms: 400, px: 40 }
/** A swipe down closes the lightbox if it is at least this long. */
const CLOSE_PX = 100
/** A pointer that moves this far is a swipe, and no longer a tap. */
const SLOP_PX = 10
/** How far each arrow key moves a zoomed photo, as x and y. */
const PAN_KEYS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [80, 0],
  ArrowRight: [-80, 0],
  ArrowUp: [0, 80],
  ArrowDown: [0, -80],
}

/** Never 0, because only an animation stops a photo that is still gliding after a pan. */
const animationTime = (): number =>
  matchMedia('(prefers-reduced-motion: reduce)').matches ? 1 : 200

type PointerHandlers = Record<
  'onPointerDown' | 'onPointerMove' | 'onPointerUp' | 'onPointerCancel',
  (event: PointerEvent<HTMLElement>) => void
>

/** Returns how far an element has been pulled down, and the handlers to put on that element. */
function useSwipeDown(isEnabled: boolean, onSwipe: () => void): [number, PointerHandlers] {
  const start = useRef<{ x: number; y: number; isDownward?: boolean }>(null)
  const [pull, setPull] = useState(0)

  function cancel(): void {
    start.current = null
    setPull(0)
  }

  const handlers: PointerHandlers = {
    onPointerDown({ isPrimary, button, clientX, clientY }) {
      // A second finger starts a pinch, which ends the swipe.
      cancel()
      if (isEnabled && isPrimary && button === 0) start.current = { x: clientX, y: clientY }
    },
    onPointerMove({ clientX, clientY, buttons, pointerId, currentTarget }) {
      if (!start.current) return
      const x = Math.abs(clientX - start.current.x)
      const y = clientY - start.current.y
      if (!start.current.isDownward && Math.hypot(x, y) < SLOP_PX) return
      start.current.isDownward ??= y > x
      if (!start.current.isDownward || !buttons) return cancel()
      currentTarget.setPointerCapture(pointerId)
      setPull(Math.max(0, y))
    },
    onPointerUp({ clientY }) {
      if (start.current?.isDownward && clientY - start.current.y >= CLOSE_PX) onSwipe()
      cancel()
    },
    onPointerCancel: cancel,
  }
  return [pull, handlers]
}

const distance = (a: PointerEvent, b: PointerEvent): number =>
  Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY)

/**
 * Detects a double tap or a double click. The zoom library's own detection counts a quick double tap
 * twice in Chromium: once from the touches, and once from `dblclick`.
 */
function useDoubleTap(onDoubleTap: (x: number, y: number) => void): DOMAttributes<HTMLElement> {
  const press = useRef<PointerEvent>(null)
  const lastTap = useRef<PointerEvent>(null)
  return {
    onPointerDown(event) {
      press.current = event.isPrimary && event.button === 0 ? event : null
    },
    onPointerUp(event) {
      const first = lastTap.current
      lastTap.current = null
      if (!press.current || distance(press.current, event) >= SLOP_PX) return
      const isSecond =
        first &&
        event.timeStamp - first.timeStamp < DOUBLE_TAP.ms &&
        distance(first, event) < DOUBLE_TAP.px
      // Wait a frame, because the zoom library stops any animation when it sees this release.
      if (isSecond) requestAnimationFrame(() => onDoubleTap(event.clientX, event.clientY))
      else lastTap.current = event
    },
    onTouchEnd(event) {
      // Browsers follow a tap with a mousedown. On a slow phone it comes late, and stops the zoom.
      if (event.cancelable) event.preventDefault()
    },
  }
}

interface PhotoProps {
  photo: (typeof PHOTOS)[number]
  isZoomed: boolean
  zoomRef: Ref<Zoom>
  onZoom: (isZoomed: boolean) => void
}

function Photo({ photo, isZoomed, zoomRef, onZoom }: PhotoProps): ReactElement {
  const { name, ...image } = photo
  return (
    <TransformWrapper
      ref={zoomRef}
      maxScale={MAX_SCALE}
      centerOnInit
      centerZoomedOut
      disablePadding
      wheel={{ step: 0.008 }}
      doubleClick={{ disabled: true }}
      // Until the photo is zoomed, a drag belongs to the carousel.
      panning={{ disabled: !isZoomed }}
      onTransform={(_, { scale }) => onZoom(scale > 1.01)}
    >
      <TransformComponent wrapperClass="viewer-frame">
        <img
          {...image}
          alt={name}
          loading="lazy"
          style={{ width: `min(100cqw, 100cqh * ${image.width / image.height})` }}
        />
      </TransformComponent>
    </TransformWrapper>
  )
}

const Icon = ({ path }: { path: string }): ReactElement => (
  <svg viewBox="0 0 24 24" aria-hidden>
    <path d={path} />
  </svg>
)

export default function Lightbox(): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null)
  const opener = useRef<HTMLElement>(null)
  const gallery = useRef<PaginatorApi>(null)
  const zooms = useRef<(Zoom | null)[]>([])
  const [page, setPage] = useState(0)
  const [zoomedPage, setZoomedPage] = useState<number>()
  const isZoomed = zoomedPage === page

  const close = (): void => dialog.current?.close()
  const [pull, swipeHandlers] = useSwipeDown(!isZoomed, close)

  const zoomIn = (): void => void zooms.current[page]?.zoomIn(1, animationTime())
  const zoomOut = (): void => void zooms.current[page]?.zoomOut(1, animationTime())
  const resetZoom = (): void => void zooms.current[page]?.centerView(1, animationTime())
  const tapHandlers = useDoubleTap((x, y) => {
    if (isZoomed) resetZoom()
    else void zooms.current[page]?.zoomToPoint(DOUBLE_TAP_SCALE, x, y, animationTime())
  })

  function open(index: number, button: HTMLElement): void {
    opener.current = button
    dialog.current?.showModal()
    gallery.current?.goTo(index, { immediate: true })
    // The photo may have been zoomed when the lightbox was closed.
    void zooms.current[index]?.centerView(1, 0)
  }

  function onClose(): void {
    // Safari does not focus a button on click, so the dialog cannot return the focus by itself.
    opener.current?.focus()
  }

  function onPaginate(next: number): void {
    resetZoom()
    setPage(next)
  }

  function onZoom(index: number, isZoomedNow: boolean): void {
    setZoomedPage((old) => (isZoomedNow ? index : old === index ? undefined : old))
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return
    const pan = PAN_KEYS[event.key]
    const isOnThumbs = (event.target as Element).closest('.viewer-thumbs')
    if (event.key === '+' || event.key === '=') zoomIn()
    else if (event.key === '-') zoomOut()
    else if (event.key === '0') resetZoom()
    else if (pan && isZoomed && !isOnThumbs) void zooms.current[page]?.panBy(...pan, 0)
    else return
    event.preventDefault()
  }

  return (
    <>
      <div className="viewer-grid">
        {PHOTOS.map(({ name, ...image }, i) => (
          <button key={name} aria-haspopup="dialog" onClick={(e) => open(i, e.currentTarget)}>
            <img {...image} alt={name} />
          </button>
        ))}
      </div>
      <dialog
        ref={dialog}
        className="viewer"
        aria-label="Photos"
        data-zoomed={isZoomed || undefined}
        data-pulled={pull > 0 || undefined}
        onClose={onClose}
        onKeyDown={onKeyDown}
      >
        <PaginatorProvider>
          <div className="viewer-bar">
            <button aria-label="Close" onClick={close}>
              <Icon path="M6 6l12 12M18 6L6 18" />
            </button>
            <p>
              {PHOTOS[page].name} <span>{`${page + 1} / ${PHOTOS.length}`}</span>
            </p>
            <button aria-label="Zoom out" aria-disabled={!isZoomed} onClick={zoomOut}>
              <Icon path="M5 12h14" />
            </button>
            <button aria-label="Zoom in" onClick={zoomIn}>
              <Icon path="M5 12h14M12 5v14" />
            </button>
          </div>
          <div className="viewer-stage">
            <div className="viewer-pull" style={{ translate: `0 ${pull}px` }} {...swipeHandlers}>
              <Carousel
                apiRef={gallery}
                aria-label="Full size"
                gap={16}
                loop
                // The wheel zooms. While a photo is zoomed, only the buttons and thumbnails turn.
                wheel={false}
                mayPaginate={!isZoomed}
                onPaginate={onPaginate}
              >
                {PHOTOS.map((photo, i) => (
                  <div key={photo.name} className="viewer-photo" {...tapHandlers}>
                    <Photo
                      photo={photo}
                      isZoomed={isZoomed && i === page}
                      zoomRef={(zoom) => void (zooms.current[i] = zoom)}
                      onZoom={(value) => onZoom(i, value)}
                    />
                  </div>
                ))}
              </Carousel>
            </div>
            <PrevButton aria-label="Previous photo" />
            <NextButton aria-label="Next photo" />
          </div>
          <Thumbs className="viewer-thumbs" aria-label="Thumbnails" itemsPerPage="auto" gap={8}>
            {PHOTOS.map(({ name, ...image }) => (
              <button key={name}>
                <img {...image} alt={name} loading="lazy" />
              </button>
            ))}
          </Thumbs>
        </PaginatorProvider>
      </dialog>
    </>
  )
}
