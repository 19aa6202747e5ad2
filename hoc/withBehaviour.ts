import type { ComponentType } from 'react'
import type { Behaviour } from '../src/pager/types'
import { React } from '../src/react/react'
import type { Paginator, SnappyScrollPaginatorProps } from '../src/react/SnappyScrollPaginator'

/** The props of a wrapped component, with `Own` added and the `Supplied` ones made optional. */
export type Extended<Props, Own, Supplied extends string = never> = Omit<Props, 'ref' | Supplied> &
  Partial<Pick<Props, Extract<keyof Props, Supplied>>> &
  Own

/** A HOC that adds the props `Own` to a paginator. */
export type Hoc<Own> = <Props extends object>(
  Component: ComponentType<Props>,
) => Paginator<Extended<Props, Own>>

/** Wraps a component in one that changes its props. `transform` may call hooks. */
export const mapProps = <Outer, Result = Outer>(
  Component: ComponentType<never>,
  transform: (props: Outer) => object,
): Paginator<Result> =>
  React.forwardRef((props, ref) =>
    React.createElement(
      Component as ComponentType<object>,
      { ...transform(props as Outer), ref } as object,
    ),
  ) as Paginator<Result>

/** Adds behaviours to the props. Those of inner HOCs start first. */
export const addBehaviours = (props: object, ...added: Behaviour<never>[]): object => ({
  ...props,
  behaviours: [...added, ...((props as SnappyScrollPaginatorProps).behaviours ?? [])],
})

/**
 * Turns behaviours into a HOC. They read the props as `pager.options`, and none of those reaches
 * the DOM.
 */
export const withBehaviour =
  <Own = unknown>(...added: Behaviour<Own>[]): Hoc<Own> =>
  (Component) =>
    mapProps(Component as ComponentType<never>, (props: object) => addBehaviours(props, ...added))
