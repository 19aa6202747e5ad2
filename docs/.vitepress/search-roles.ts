import type { Plugin } from 'vitepress'

const EDITS: [RegExp, string][] = [
  [/role="button"\s+:aria-owns=.*?aria-haspopup="listbox"/s, 'role="dialog" aria-modal="true"'],
  [/(:id="'localsearch-item-.*?role="option")\s*>\s*<a\b/s, 'role="presentation"><a $1'],
  // An element needs a role to have a label.
  [/<kbd :aria-label/g, '<kbd role="img" :aria-label'],
]

/**
 * The default theme's search box is a button that contains a form, and each result is an option
 * that contains a link. Screen readers do not expose controls nested like that. This makes the box
 * a dialog, and makes each link the option itself.
 */
export const fixSearchRoles = (): Plugin => ({
  name: 'fix-search-roles',
  enforce: 'pre',
  transform(source, id) {
    if (!/VPLocalSearchBox\.vue(\?v=\w+)?$/.test(id)) return undefined
    return EDITS.reduce((text, [pattern, replacement]) => {
      if (!text.match(pattern)) throw new Error(`VitePress's search box no longer has ${pattern}.`)
      return text.replace(pattern, replacement)
    }, source)
  },
})
