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

/** The paginator's own props, and attributes that mean nothing on a root. */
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
  /** Called once with the root. */
  onMount?: (el: HTMLDivElement) => void
  /** Receives the paginator's state and methods. Its values are always current. */
  apiRef?: Ref<PaginatorApi>
  /** The behaviours to start on mount. HOCs add theirs here. */
  behaviours?: Behaviour<never>[]
}

/** A paginator component: it takes `Props`, and its `ref` is the root. */
export type Paginator<Props> = ForwardRefExoticComponent<Props & RefAttributes<HTMLDivElement>>

const subscribeToNothing = (): Cleanup => noop

function PaginatorRoot(props: SnappyScrollPaginatorProps, ref: Ref<HTMLDivElement>): ReactElement {
  const { as: tag = 'div', children } = props
  const outer = useContext(PagerContext)
  const root = useRef<HTMLDivElement>(null)
  const notifiedRoot = useRef<HTMLDivElement>(null as HTMLDivElement | null)
  // A request always causes a render, in which `page` is the parent's answer so far.
  const [renderRequest, render] = useState<object>()
  const [scope] = useState(() => ({ pager: createPager(props, () => render({})) }))
  const { pager } = scope
  // The server runs no effects, so controls that come later can learn of the pages only this way.
  // React calls the last function there and during hydration, but in no other render.
  useSyncExternalStore(subscribeToNothing, noop, () => outer?.offerServerOptions?.(props))

  // eslint-disable-next-line react-hooks/exhaustive-deps -- Another tag is another element.
  useImperativeHandle<HTMLDivElement | null, HTMLDivElement | null>(ref, () => root.current, [tag])
  useImperativeHandle(props.apiRef, () => pager, [pager])
  // Before the root is attached, and after Suspense or Activity has hidden it, this only stores them.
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
    if (process.env.NODE_ENV !== 'production')
      warnAboutSetup(pager, (hoc) => `Wrap the component in ${hoc}().`)
  })

  // React walks the direct children even of an element that it skips, so the pages lie one level down.
  const pages = useMemo(
    () => (
      <PagerContext.Provider value={scope}>
        <Fragment key="pages">{children}</Fragment>
      </PagerContext.Provider>
    ),
    [scope, children],
  )
  // Native listeners cannot tell React's handlers inside the root from those above it.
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

/** The paginator under a name that does not bring `Axis` into a preset's bundle. */
export const Root: Paginator<SnappyScrollPaginatorProps> = /* @__PURE__ */ defineComponent(
  'SnappyScrollPaginator',
  PaginatorRoot,
)

/** Reads the wheel and calls `onPaginate`. It holds no page state and imposes no layout. */
export const SnappyScrollPaginator: Paginator<SnappyScrollPaginatorProps> & { Axis: typeof Axis } =
  /* @__PURE__ */ Object.assign(Root, { Axis })
