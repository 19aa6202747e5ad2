import { supports } from './dom'

export const hasTransition = ({ transitionDuration }: CSSStyleDeclaration): boolean =>
  /[1-9]/.test(transitionDuration)

/** Ends the transitions that our writes have started in items with `transition: all`. It forces a restyle. */
export function skipTransitions(root: Element, items: Set<Element>, properties: RegExp): void {
  if (!items.size || !supports(root, 'getAnimations')) return
  for (const animation of root.getAnimations({ subtree: true })) {
    const { transitionProperty = '', effect } = animation as Partial<CSSTransition>
    const { target } = effect as KeyframeEffect
    if (target && items.has(target) && properties.test(transitionProperty)) animation.cancel()
  }
}
