// A HOC may wrap a user's own component that passes on only some of its props, or renders no
// paginator at all. The bridge finds the root element, through `onMount` or `onPaginate` if
// necessary, and starts the HOC's behaviours on it directly.
import { useCallback, useEffect, useInsertionEffect, useState } from 'react'
import { attach, createPager, start } from '../pager/pager'
import { pagerOf } from '../pager/registry'
import type { Forwarded, InternalPager } from '../pager/internal'
import type { Behaviour } from '../pager/types'
import { isElement } from '../util/dom'
import { after, combine, createCleanupSlot } from '../util/events'
import { defined, pick } from '../util/objects'
import { asFunction } from '../util/range'
import { warnOnce } from '../util/warn'
import { useCommitEffect } from './context'
import type { SnappyScrollPaginatorProps as Props } from './SnappyScrollPaginator'

/** The props that the wrapped component controls, and that the bridge therefore never forwards. */
const NOT_FORWARDED =
  /^(page|numPages|axis|mayPaginate|on(Paginate|Mount)|children|className|style|behaviours)$/

interface Bridge {
  props: Props
  pager?: InternalPager
  /** Connects to the pager of a root element, or creates a pager if the element has none. */
  connect(el: unknown): void
  /** Passes the current props to the pager, if the bridge created it. */
  sync(): void
  /** Reconnects when React runs the effects again, as in StrictMode. Returns the clean-up. */
  resume(): () => void
}

function createBridge(
  initialProps: Props,
  setLocked: (isLocked: boolean) => void,
  render: () => void,
): Bridge {
  const forwarded: Forwarded = { behaviours: initialProps.behaviours ?? [], options: {} }
  const [connection, pauseTimer] = [createCleanupSlot(), createCleanupSlot()]
  let root: HTMLElement | undefined
  let ownsPager = false

  const optionsOf = (): Props => ({ numPages: Number.MAX_SAFE_INTEGER, ...defined(bridge.props) })

  function syncLock(pager: InternalPager): void {
    const pauseLeft = pager.viewport?.pauseLeft()
    setLocked(pager.viewport?.isLocked() ?? false)
    if (pauseLeft) pauseTimer.put(after(pauseLeft, () => syncLock(pager)))
  }

  function open(el: HTMLElement): void {
    connection.clear()
    const found = pagerOf(el)
    ownsPager = !found
    const pager = found ?? createPager(optionsOf(), render)
    const areAllRunning = forwarded.behaviours.every((behaviour) => pager.running?.has(behaviour))
    bridge.pager = pager
    const detach = ownsPager ? attach(pager, el, forwarded.behaviours) : undefined
    if (found && !areAllRunning) {
      found.forwarded.add(forwarded)
      start(found, forwarded.behaviours)
      found.update()
    }
    connection.put(
      combine(
        pager.on('change', () => syncLock(pager)),
        detach,
        pauseTimer.clear,
      ),
    )
  }

  const bridge: Bridge = {
    props: initialProps,
    connect(el) {
      if (!isElement(el) || el === root || !forwarded.behaviours.length) return
      root = el
      open(el)
    },
    sync() {
      if (ownsPager) bridge.pager?.update(optionsOf())
    },
    resume() {
      if (root && (!ownsPager || !bridge.pager?.running)) open(root)
      return connection.clear
    },
  }
  Object.defineProperty(forwarded, 'options', {
    get: () =>
      pick(bridge.props, ([name, value]) => value !== undefined && !NOT_FORWARDED.test(name)),
  })
  return bridge
}

/** Returns the props for a component that may not pass all of them on to its paginator. */
export function useBridge(props: Props, name: string): Props {
  const [isLocked, setLocked] = useState(false)
  const [, render] = useState<object>()
  const [bridge] = useState(() => createBridge(props, setLocked, () => render({})))
  // If the wrapped component passes `behaviours` on, this one finds the root without `onMount`.
  const [detectRoot] = useState(
    () => (pager: InternalPager) => pager.on('options', () => bridge.connect(pager.el)),
  )
  const onMount = useCallback(
    (el: HTMLDivElement) => {
      bridge.connect(el)
      asFunction(bridge.props.onMount)?.(el)
    },
    [bridge],
  )

  // Store the props before the inner paginator's layout effects run, since those read them.
  useInsertionEffect(() => {
    bridge.props = props
  })
  useCommitEffect(() => bridge.resume(), [bridge])
  useCommitEffect(() => bridge.sync())
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production' && !bridge.pager && bridge.props.behaviours?.length) {
      const fix =
        'Pass all props (or at least `onMount`) on to the paginator, or call `onMount` with the root element.'
      warnOnce(bridge, name, 'could not find the root element of the wrapped component.', fix)
    }
  }, [bridge, name])

  if (!props.behaviours?.length) return props
  return {
    ...props,
    behaviours: [...props.behaviours, detectRoot as Behaviour],
    mayPaginate: props.mayPaginate !== false && !isLocked,
    onMount,
    onPaginate(page, el, details) {
      bridge.connect(el)
      asFunction(props.onPaginate)?.(page, el, details)
    },
  }
}
