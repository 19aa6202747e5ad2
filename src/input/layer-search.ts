import { ancestorsOf, childrenOf, matches, treeOf, windowOf } from '../util/dom'
import type { Cleanup } from '../util/events'
import { createQuery } from '../util/query'
import { LAYER } from './exempt-elements'

export interface LayerSearch {
  find(): Element[]
  stop: Cleanup
}

/**
 * Finds the dialogs, menus or other elements matching `selector` that could be on top of a root.
 * The root may have thousands of pages, so the matches inside it are cached. The rest of the
 * document is not observed, and is searched on each call.
 */
export function createLayerSearch(root: HTMLElement, selector: string): LayerSearch {
  const inPages = createQuery(windowOf(root), selector)

  const findIn = (parent: ParentNode, ancestors: Element[]): Element[] =>
    childrenOf(parent).flatMap((child) => {
      if (child === root) return inPages.allIn(root)
      const inner = ancestors.includes(child)
        ? findIn(child, ancestors)
        : [...child.querySelectorAll(selector)]
      return matches(child, selector) ? [child, ...inner] : inner
    })

  function find(): Element[] {
    const ancestors = ancestorsOf(root)
    // If the root is in a dialog, only overlays inside that dialog can be on top of the root.
    return findIn(ancestors.find((node) => matches(node, LAYER)) ?? treeOf(root), ancestors)
  }

  return { find, stop: inPages.stop }
}
