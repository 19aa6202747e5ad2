import type { ReactElement, ReactNode, Ref, SyntheticEvent } from 'react'
import { React } from './react'

type Props = Record<string, unknown> & { children?: ReactNode; ref?: Ref<unknown> }
type Handler = (event: SyntheticEvent) => void

const setRef = (ref: Ref<unknown> | undefined, node: unknown): unknown =>
  typeof ref === 'function' ? ref(node) : ref && (ref.current = node)

/** Lays the user's props over ours. Their handler runs first, and may cancel ours. */
function merge(ours: Props, theirs: Props): Props {
  const merged = { ...ours }
  for (const [name, their] of Object.entries(theirs)) {
    const our = ours[name]
    if (their == null) continue
    if (our == null) merged[name] = their
    else if (/^on[A-Z]/.test(name)) {
      merged[name] = (event: SyntheticEvent): void => {
        ;(their as Handler)(event)
        if (!event.defaultPrevented) (our as Handler)(event)
      }
    } else if (name === 'ref') {
      merged.ref = (node: unknown): void =>
        [our, their].forEach((ref) => setRef(ref as Ref<unknown>, node))
    } else if (name === 'className') merged[name] = `${our} ${their}`
    else if (name === 'style') merged[name] = { ...our, ...their }
    else merged[name] = name === 'disabled' ? our || their : their
  }
  return merged
}

/** The element that stands in for a control's own, given `asChild`. */
export const slotOf = (
  asChild: boolean | undefined,
  children: unknown,
): ReactElement<Props> | undefined =>
  // An element from a server component may arrive wrapped, which `toArray` undoes.
  asChild
    ? (React.Children.toArray(children as ReactNode).find(
        React.isValidElement,
      ) as ReactElement<Props>)
    : undefined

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
  const ref = parseInt(React.version) < 19 ? (slot as { ref?: Ref<unknown> }).ref : slot.props.ref
  return React.cloneElement(slot, merge(props, { ...slot.props, ref }), content)
}
