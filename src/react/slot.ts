import type { FocusEvent, KeyboardEvent, ReactElement, ReactNode, Ref, SyntheticEvent } from 'react'
import type { PagerScope } from './context'
import { majorVersion, React } from './react'

type Props = Record<string, unknown> & { children?: ReactNode; ref?: Ref<unknown> }
type Handler = (event: SyntheticEvent) => void

function setRef(ref: Ref<unknown>, node: unknown): void {
  if (typeof ref === 'function') ref(node)
  else if (ref) ref.current = node
}

/** Joins two values of one prop. The user's handler runs first, and may cancel ours. */
function join(name: string, our: unknown, their: unknown): unknown {
  if (/^on[A-Z]/.test(name)) {
    return (event: SyntheticEvent): void => {
      ;(their as Handler)(event)
      if (!event.defaultPrevented) (our as Handler)(event)
    }
  }
  if (name === 'ref') {
    return (node: unknown): void => {
      for (const ref of [our, their]) setRef(ref as Ref<unknown>, node)
    }
  }
  if (name === 'className') return [our, their].join(' ')
  if (name === 'style') return { ...(our as object), ...(their as object) }
  return name === 'disabled' && our ? our : their
}

/** Lays the user's props over ours. */
function merge(ours: Props, theirs: Props): Props {
  const merged = { ...ours }
  for (const [name, their] of Object.entries(theirs))
    if (their != null) merged[name] = ours[name] == null ? their : join(name, ours[name], their)
  return merged
}

/** A control may lie outside the root, so it tells the paginator of its keys and its focus. */
export const controlHandlers = (
  scope: PagerScope,
): { onKeyDown: (event: KeyboardEvent) => void; onFocus: (event: FocusEvent) => void } => ({
  onKeyDown: (event) => scope.pager.emit('key', event.nativeEvent),
  onFocus: (event) => scope.pager.emit('focus', event.nativeEvent),
})

/** The element that stands in for a control's own, given `asChild`. */
export function slotOf(
  asChild: boolean | undefined,
  children: unknown,
): ReactElement<Props> | undefined {
  if (!asChild) return undefined
  // An element from a server component may arrive wrapped, which `toArray` undoes.
  return React.Children.toArray(children as ReactNode).find(React.isValidElement<Props>)
}

/** Renders a control as its own tag or as the user's element, with `content` inside. */
export function renderControl(
  tag: string,
  slot: ReactElement<Props> | undefined,
  ours: object,
  theirs: object,
  content: ReactNode,
): ReactElement {
  const props = merge(ours as Props, theirs as Props)
  if (!slot) return React.createElement(tag, props, content)
  // React 18 keeps the ref beside the props, and React 19 warns if it is read there.
  const ref = majorVersion() < 19 ? (slot as { ref?: Ref<unknown> }).ref : slot.props.ref
  return React.cloneElement(slot, merge(props, { ...slot.props, ref }), content)
}
