import type {
  ForwardRefExoticComponent,
  HTMLAttributes,
  ReactElement,
  Ref,
  RefAttributes,
} from 'react'
import { wheel, type WheelOptions } from '../behaviours/wheel'
import { attach, createPager, pagerOf } from '../pager/pager'
import type { Behaviour, PagerOptions, PaginatorApi } from '../pager/types'
import { Axis } from '../util/axis'
import { all } from '../util/events'
import { pick } from '../util/pick'
import { PagerContext, useCommitEffect } from './context'
import { React } from './react'

type DivProps = HTMLAttributes<HTMLDivElement>
type HandlerGroup = 'Click' | 'Key' | 'Pointer' | 'Focus' | 'Blur'
type RootProp =
  | 'id'
  | 'className'
  | 'style'
  | 'role'
  | 'tabIndex'
  | 'dir'
  | 'children'
  | 'onScroll'
  | `aria-${string}`
  | `on${HandlerGroup}${string}`

/** The props that go to the root. Listing these, not the others, keeps any HOC's props out. */
const ROOT_PROP =
  /^(id|className|style|role|tabIndex|dir|onScroll)$|^(aria-|data-|on(Click|Key|Pointer|Focus|Blur))/

export interface SnappyScrollPaginatorProps
  extends PagerOptions, WheelOptions, Pick<DivProps, Extract<keyof DivProps, RootProp>> {
  /** Called once with the root. */
  onMount?: (el: HTMLDivElement) => void
  /** Receives the paginator's state and methods. Its values are always current. */
  apiRef?: Ref<PaginatorApi>
  /** The behaviours to start on mount. HOCs add theirs here. */
  behaviours?: Behaviour<never>[]
}

/** A paginator component: it takes `Props`, and its `ref` is the root. */
export type Paginator<Props> = ForwardRefExoticComponent<Props & RefAttributes<HTMLDivElement>>

const PaginatorRoot = (
  props: SnappyScrollPaginatorProps,
  ref: Ref<HTMLDivElement>,
): ReactElement => {
  const outer = React.useContext(PagerContext)
  // A request always causes a render. If `page` is the same in it, the parent has refused.
  const [asked, render] = React.useState<object>()
  // One lasting object serves as the context's value and as the root's ref.
  const [scope] = React.useState(() => ({
    pager: createPager(props, () => render({})),
    current: null! as HTMLDivElement,
  }))
  const { pager } = scope
  outer?.preview?.(pager)

  React.useImperativeHandle(ref, () => scope.current, [scope])
  React.useImperativeHandle(props.apiRef, () => pager, [pager])
  useCommitEffect(() => {
    if (pagerOf(scope.current)) pager.update(props)
  }, [pager, scope, props, asked])
  useCommitEffect(() => {
    const { behaviours = [], onMount } = pager.options as SnappyScrollPaginatorProps
    // StrictMode runs this twice, on the same pager.
    const isFirstRun = !pager.el
    const detach = all(attach(pager, scope.current, [wheel, ...behaviours]), outer?.adopt?.(pager))
    if (isFirstRun) onMount?.(scope.current)
    return detach
  }, [pager, scope, outer])

  return React.createElement(
    'div',
    { ...pick(props, ([name]) => ROOT_PROP.test(name)), ref: scope },
    React.createElement(PagerContext.Provider, { value: scope }, props.children),
  )
}

/** The paginator under a name that does not bring `Axis` into a preset's bundle. */
export const Root: Paginator<SnappyScrollPaginatorProps> =
  /* @__PURE__ */ React.forwardRef(PaginatorRoot)

/** Reads the wheel and calls `onPaginate`. It holds no page state and imposes no layout. */
export const SnappyScrollPaginator: Paginator<SnappyScrollPaginatorProps> & { Axis: typeof Axis } =
  /* @__PURE__ */ Object.assign(Root, { Axis })
