import {
  forwardRef,
  type ForwardRefExoticComponent,
  type ForwardRefRenderFunction,
  type RefAttributes,
} from 'react'

const libraryComponents = /* @__PURE__ */ new WeakSet()

/** Makes a component that forwards its ref, and has a name in DevTools that no minifier takes. */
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

/** Whether a component is one of this package, and so passes all of its props on. */
export const isLibraryComponent = (Component: object): boolean => libraryComponents.has(Component)
