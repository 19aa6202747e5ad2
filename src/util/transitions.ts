import { supports } from './dom'

export const hasTransition = ({ transitionDuration }: CSSStyleDeclaration): boolean =>
  /[1-9]/.test(transitionDuration)

/**
 * Cancels the transitions that our style changes have triggered on items with `transition: all`.
 * This forces a style recalculation.
 */
export function skipTransitions(root: Element, items: Set<Element>, properties: RegExp): void {
  if (!items.size || !supports(root, 'getAnimations')) return
  for (const animation of root.getAnimations({ subtree: true })) {
    const { transitionProperty = '', effect } = animation as Partial<CSSTransition>
    const { target } = effect as KeyframeEffect
    if (target && items.has(target) && properties.test(transitionProperty)) animation.cancel()
  }
}
