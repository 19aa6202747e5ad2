// The base component that every React paginator is built on. It renders the root (the scroll
// container), and connects that element and the props to a pager, the framework-independent core.
import {
  Fragment,
  useContext,
  useEffect,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type ReactElement,
  type Ref,
  type RefAttributes,
  type SyntheticEvent,
} from 'react'
import { warnIfUnstoppable, withStopControl } from '../features/autoplay/stop-control'
import type { WheelOptions } from '../input/options'
import { wheel } from '../input/wheel'
import type { PagerOptions } from '../pager/options'
import { attach, createPager } from '../pager/pager'
import type { Behaviour, PaginatorApi } from '../pager/types'
import { warnAboutSetup } from '../presets/setup-warnings'
import { Axis } from '../util/axis'
import { notify } from '../util/callbacks'
import { combine, noop, type Cleanup } from '../util/events'
import { asFunction } from '../util/range'
import { PagerContext, useCommitEffect } from './context'
import { defineComponent } from './define-component'
import { rootPropsOf } from './root-props'

/**
 * HTML attributes whose names the paginator uses for its own props, or that are meaningless on a
 * root.
 */
type NotForwarded =
  | 'onScrollEnd'
  | 'onScrollEndCapture'
  | 'onProgress'
  | 'onProgressCapture'
  | 'dangerouslySetInnerHTML'
  | 'nonce'
  | 'defaultChecked'
  | 'defaultValue'
  | 'contextMenu'
  | 'radioGroup'
  | 'about'
  | 'content'
  | 'datatype'
  | 'inlist'
  | 'prefix'
  | 'property'
  | 'rel'
  | 'resource'
  | 'rev'
  | 'typeof'
  | 'vocab'
  | 'autoSave'
  | 'color'
  | 'results'
  | 'security'
  | 'unselectable'
  | 'is'
  | 'popoverTarget'
  | 'popoverTargetAction'

export interface SnappyScrollPaginatorProps
  extends PagerOptions, WheelOptions, Omit<HTMLAttributes<HTMLDivElement>, NotForwarded> {
  /** The root's tag, such as `ul` around `li` items. Default: `div`. */
  as?: keyof HTMLElementTagNameMap
  /** Called once with the root element, after it has mounted. */
  onMount?: (el: HTMLDivElement) => void
  /** A ref that receives the paginator's methods and its always current state. Default: none. */
  apiRef?: Ref<PaginatorApi>
  /** The behaviours to start on mount. HOCs add theirs here. Default: none. */
  behaviours?: Behaviour<never>[]
}

/** A paginator component that takes `Props` and forwards its `ref` to the root element. */
export type Paginator<Props> = ForwardRefExoticComponent<Props & RefAttributes<HTMLDivElement>>

const subscribeToNothing = (): Cleanup => noop

function PaginatorRoot(props: SnappyScrollPaginatorProps, ref: Ref<HTMLDivElement>): ReactElement {
  const { as: tag = 'div', children } = props
  const outer = useContext(PagerContext)
  const root = useRef<HTMLDivElement>(null)
  const notifiedRoot = useRef<HTMLDivElement>(null as HTMLDivElement | null)
  // Every page request forces a render, so that the pager sees whether the parent has changed
  // `page` in response.
  const [renderRequest, render] = useState<object>()
  const [scope] = useState(() => ({ pager: createPager(props, () => render({})) }))
  const { pager } = scope
  // Effects do not run on the server, so pass the props to the provider during render, for the
  // controls that are rendered later. React calls the third argument (`getServerSnapshot`) only on
  // the server and during hydration.
  useSyncExternalStore(subscribeToNothing, noop, () => outer?.offerServerOptions?.(props))

  // eslint-disable-next-line react-hooks/exhaustive-deps -- A new tag creates a new element.
  useImperativeHandle<HTMLDivElement | null, HTMLDivElement | null>(ref, () => root.current, [tag])
  useImperativeHandle(props.apiRef, () => pager, [pager])
  // This only stores the props while the root is not attached: before mount, and while Suspense or
  // Activity hides it.
  useCommitEffect(() => pager.update(props), [pager, props, renderRequest])
  useCommitEffect(() => {
    const el = root.current
    if (!el) return undefined
    const { behaviours = [], onMount } = pager.options as SnappyScrollPaginatorProps
    pager.isInReact = true
    const detach = combine(attach(pager, el, [wheel, ...behaviours]), outer?.register?.(pager))
    // StrictMode runs this twice, on the same element.
    if (notifiedRoot.current !== el) notify(onMount, el)
    notifiedRoot.current = el
    return detach
  }, [pager, outer, tag])

  useEffect(() => {
    if (process.env.NODE_ENV !== 'production') {
      warnAboutSetup(pager, (hoc) => `Wrap the component in ${hoc}().`)
      const fix = 'Add an AutoplayButton, or a button that calls `setPlaying` from usePaginator().'
      if (!withStopControl.has(outer?.relay ?? pager)) warnIfUnstoppable(pager, fix)
    }
  })

  // React visits the direct children even of an element that it skips re-rendering, so nest the
  // pages one level deeper, in a fragment.
  const pages = useMemo(
    () => (
      <PagerContext.Provider value={scope}>
        <Fragment key="pages">{children}</Fragment>
      </PagerContext.Provider>
    ),
    [scope, children],
  )
  // Native listeners cannot distinguish React handlers inside the root from those on its ancestors.
  // The `bubble` event marks the moment when only those inside have run.
  const withBubbleEvent =
    <Type extends SyntheticEvent>(handler?: (event: Type) => void) =>
    (event: Type): void => {
      pager.emit('bubble', event.nativeEvent)
      asFunction(handler)?.(event)
    }
  const onKeyDown = withBubbleEvent(props.onKeyDown)
  const onPointerDown = withBubbleEvent(props.onPointerDown)
  const Tag = tag as 'div'
  return (
    <Tag {...rootPropsOf(props)} onKeyDown={onKeyDown} onPointerDown={onPointerDown} ref={root}>
      {pages}
    </Tag>
  )
}

/**
 * The base paginator without the static `Axis`, so that presets can leave `Axis` out of their
 * bundles.
 */
export const Root: Paginator<SnappyScrollPaginatorProps> = /* @__PURE__ */ defineComponent(
  'SnappyScrollPaginator',
  PaginatorRoot,
)

/**
 * The base paginator, which turns wheel gestures into `onPaginate` calls. It has no page state and
 * no layout CSS of its own.
 */
export const SnappyScrollPaginator: Paginator<SnappyScrollPaginatorProps> & { Axis: typeof Axis } =
  /* @__PURE__ */ Object.assign(Root, { Axis })
