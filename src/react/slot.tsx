// Rendering helpers shared by the buttons and dots. They implement `asChild`, where the user's
// child element (the slot) is rendered with the control's props merged into its own.
import {
  Children,
  cloneElement,
  isValidElement,
  useMemo,
  type FocusEvent,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type Ref,
  type SyntheticEvent,
} from 'react'
import { combine, createCleanupSlot, noop, type Cleanup } from '../util/events'
import type { PagerScope } from './context'
import { majorVersion } from './context'

type Props = Record<string, unknown> & { children?: ReactNode; ref?: Ref<unknown> }
type Handler = (event: SyntheticEvent) => void

/** Sets a ref to a node, and returns a function that clears the ref. */
function attachRef(ref: Ref<unknown> | undefined, node: unknown): Cleanup {
  if (!ref) return noop
  const set = typeof ref === 'function' ? ref : (value: unknown) => void (ref.current = value)
  // Since React 19, a ref that returns a clean-up is not called with null.
  const cleanup: unknown = set(node)
  return typeof cleanup === 'function' ? (cleanup as Cleanup) : () => set(null)
}

/** Merges two refs. The result is stable while both are, so React does not reattach it. */
function useMergedRef(first?: Ref<unknown>, second?: Ref<unknown>): Ref<unknown> {
  return useMemo(() => {
    const attached = createCleanupSlot()
    return (node: unknown): void => {
      attached.clear()
      if (node) attached.put(combine(attachRef(first, node), attachRef(second, node)))
    }
  }, [first, second])
}

/**
 * Combines our value of a prop with the user's. The user's event handler runs first, and can skip
 * ours by calling `preventDefault()`.
 */
function join(name: string, ownValue: unknown, userValue: unknown): unknown {
  if (/^on[A-Z]/.test(name)) {
    return (event: SyntheticEvent): void => {
      ;(userValue as Handler)(event)
      if (!event.defaultPrevented) (ownValue as Handler)(event)
    }
  }
  if (name === 'className') return [ownValue, userValue].join(' ')
  if (name === 'style') return { ...(ownValue as object), ...(userValue as object) }
  return name === 'disabled' && ownValue ? ownValue : userValue
}

/** Merges the user's props into ours. See `join` for the props that both define. */
function merge(ownProps: Props, userProps: Props): Props {
  const merged = { ...ownProps }
  for (const [name, userValue] of Object.entries(userProps))
    if (userValue != null)
      merged[name] = ownProps[name] == null ? userValue : join(name, ownProps[name], userValue)
  return merged
}

/** A control may be outside the root, so it forwards its key and focus events to the pager. */
export const controlHandlers = (
  scope: PagerScope,
): { onKeyDown: (event: KeyboardEvent) => void; onFocus: (event: FocusEvent) => void } => ({
  onKeyDown: (event) => scope.pager.emit('key', event.nativeEvent),
  onFocus: (event) => scope.pager.emit('focus', event.nativeEvent),
})

/** With `asChild`, returns the child element to render instead of the control's default tag. */
export function slotOf(
  asChild: boolean | undefined,
  children: unknown,
): ReactElement<Props> | undefined {
  if (!asChild) return undefined
  // An element from a server component may arrive in a lazy wrapper, which `toArray` resolves.
  return Children.toArray(children as ReactNode).find(isValidElement<Props>)
}

/** Renders a control as its own tag or as the user's element, with `content` inside. */
export function useControlElement(
  Tag: 'button' | 'div',
  slot: ReactElement<Props> | undefined,
  ownProps: object,
  userProps: object,
  content: ReactNode,
): ReactElement {
  const props = merge(ownProps as Props, userProps as Props)
  // React 18 stores the ref as `element.ref`. React 19 has it in the props, and warns if
  // `element.ref` is read.
  const slotRef = majorVersion() < 19 ? (slot as Props | undefined)?.ref : slot?.props.ref
  const ref = useMergedRef(props.ref, slotRef)
  if (!slot) return <Tag {...(props as object)}>{content}</Tag>
  const hasRef = !!(props.ref ?? slotRef)
  return cloneElement(slot, { ...merge(props, slot.props), ref: hasRef ? ref : undefined }, content)
}
