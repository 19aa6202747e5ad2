// The types and helpers that all HOCs are built from. Most HOCs only add behaviours: functions that
// run while the paginator is mounted and give it one feature each.
import {
  createElement,
  type ComponentType,
  type FunctionComponent,
  type RefAttributes,
} from 'react'
import type { InternalBehaviour } from '../src/pager/internal'
import type { Behaviour } from '../src/pager/types'
import { useBridge } from '../src/react/bridge'
import { addBehaviours, defineComponent, isLibraryComponent } from '../src/react/define-component'
import type { Paginator } from '../src/react/SnappyScrollPaginator'

/**
 * The second member leaves out `propTypes`, whose type in React 18 would make `Wrappable` reject
 * a component that forwards its ref to an element other than a `div`.
 */
type AnyComponent<Props> =
  ComponentType<Props> | { (props: Props): ReturnType<FunctionComponent>; displayName?: string }

/**
 * A component that a HOC can wrap. Naming `RefAttributes` here makes TypeScript infer `Props`
 * without it, so a `Paginator<FullPageProps>` gives plain `FullPageProps`.
 */
export type Wrappable<Props> = AnyComponent<Props & RefAttributes<HTMLDivElement>>

/** `Props` without `ref`, and with the props named in `Keys` made optional. */
type Loosened<Props, Keys extends string> = Omit<Props, 'ref' | Keys> &
  Partial<Pick<Props, Extract<keyof Props, Keys>>>

/**
 * The props that a HOC takes over from the component that it wraps. This is always equivalent to
 * `Loosened`, but skips that where it would change nothing, so that editors show `Props` by name.
 */
export type Inherited<Props, Keys extends string = never> = 'ref' extends keyof Props
  ? Loosened<Props, Keys>
  : Loosened<Props, Keys> extends Props
    ? Props
    : Loosened<Props, Keys>

// The HOCs spell this type out, since editors would otherwise show the alias in place of `A & B`.
/** The props of a wrapped component, with `Own` added and the `Supplied` ones made optional. */
export type Extended<Props, Own, Supplied extends string = never> = Inherited<Props, Supplied> & Own

// Keep this to one signature: with overloads, `pipe(withLoop, withEffects)` would lose the props.
/** A higher-order component (HOC) that adds the props `Own` to a paginator. */
export type Hoc<Own> = <Props extends object>(
  Component: Wrappable<Props>,
) => Paginator<Inherited<Props> & Own>

/** The props that a HOC passes to the wrapped component, so that users do not have to. */
export type Supplied = 'page' | 'onPaginate' | 'onMount' | 'mayPaginate'

/**
 * Wraps a component in one that transforms its props with `useProps`, which may call hooks. A
 * user's own component might not pass all props on, so those props also go through `useBridge`.
 */
export function mapProps<Result>(
  name: string,
  Component: ComponentType<never>,
  useProps: (props: never) => object,
): Paginator<Result> {
  const inner = Component.displayName ?? (Component.name || 'Component')
  const Inner = Component as ComponentType<object>
  const useInnerProps = isLibraryComponent(Component) ? (props: object) => props : useBridge
  return defineComponent<Result, HTMLDivElement>(`${name}(${inner})`, function Wrapper(props, ref) {
    const changed = useInnerProps(useProps(props as never), name)
    // In development, JSX would inspect the children again on each page turn.
    return createElement(Inner, { ...changed, ...(ref && { ref }) })
  })
}

/** Creates a HOC that adds the given behaviours. `name` is shown in React DevTools. */
export const createHoc =
  <Own>(name: string, ...added: InternalBehaviour<never>[][]): Hoc<Own> =>
  (Component) =>
    mapProps(name, Component as ComponentType<never>, (props: object) =>
      addBehaviours(props, added.flat()),
    )

/**
 * Creates a HOC from your own behaviours. They can read the component's props as `pager.options`.
 * The props that they add are not passed to the DOM.
 */
export const withBehaviour = <Own = unknown>(...added: Behaviour<Own>[]): Hoc<Own> =>
  createHoc('withBehaviour', added)
