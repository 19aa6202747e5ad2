import type { ComponentType } from 'react'
import type { InternalBehaviour } from '../src/pager/internal'
import type { Behaviour } from '../src/pager/types'
import { addBehaviours } from '../src/react/add-behaviours'
import { useBridge } from '../src/react/bridge'
import { isLibraryComponent, defineComponent } from '../src/react/define-component'
import type { Paginator } from '../src/react/SnappyScrollPaginator'

/** The props of a wrapped component, with `Own` added and the `Supplied` ones made optional. */
export type Extended<Props, Own, Supplied extends string = never> = Omit<Props, 'ref' | Supplied> &
  Partial<Pick<Props, Extract<keyof Props, Supplied>>> &
  Own

/** A HOC that adds the props `Own` to a paginator. */
export type Hoc<Own> = <Props extends object>(
  Component: ComponentType<Props>,
) => Paginator<Extended<Props, Own>>

/** The props that a HOC gives the component that it wraps, so that users need not. */
export type Supplied = 'page' | 'onPaginate' | 'onMount' | 'mayPaginate'

/** Wraps a component in one that changes its props. `useProps` may call hooks. */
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
    return <Inner {...changed} {...(ref && { ref })} />
  })
}

/** Makes a HOC of behaviours, with a name for DevTools. */
export const createHoc =
  <Own,>(name: string, ...added: InternalBehaviour<never>[][]): Hoc<Own> =>
  (Component) =>
    mapProps(name, Component as ComponentType<never>, (props: object) =>
      addBehaviours(props, added.flat()),
    )

/**
 * Turns behaviours into a HOC. They read the props as `pager.options`, and none of those reaches
 * the DOM.
 */
export const withBehaviour = <Own = unknown,>(...added: Behaviour<Own>[]): Hoc<Own> =>
  createHoc('withBehaviour', added)
