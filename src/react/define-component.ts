import {
  forwardRef,
  type ForwardRefExoticComponent,
  type ForwardRefRenderFunction,
  type RefAttributes,
} from 'react'
import type { InternalBehaviour } from '../pager/internal'
import type { SnappyScrollPaginatorProps } from './SnappyScrollPaginator'

const libraryComponents = /* @__PURE__ */ new WeakSet()

/** Creates a component that forwards its ref, with a `displayName` that survives minification. */
export function defineComponent<Props, Node>(
  displayName: string,
  render: ForwardRefRenderFunction<Node, Props>,
): ForwardRefExoticComponent<Props & RefAttributes<Node>> {
  const Component = forwardRef(render as ForwardRefRenderFunction<Node, object>)
  libraryComponents.add(Component)
  return Object.assign(Component, { displayName }) as ForwardRefExoticComponent<
    Props & RefAttributes<Node>
  >
}

/** Whether a component comes from this package, and so is known to pass all of its props on. */
export const isLibraryComponent = (Component: object): boolean => libraryComponents.has(Component)

/** Prepends behaviours to the `behaviours` prop, so that those of inner HOCs start first. */
export function addBehaviours<Props extends object>(
  props: Props,
  added: InternalBehaviour<never>[],
): Props {
  const { behaviours = [] } = props as SnappyScrollPaginatorProps
  return { ...props, behaviours: [...added, ...behaviours] }
}
