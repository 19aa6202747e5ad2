// Our CSS loses to every rule of the page, which includes its reset. What users never set is marked
// `!important`. This file handles the two kinds of reset that remove what users may set.
import { computedStyleOf, matches } from '../util/dom'
import { adoptStyles, leaveLayer } from '../util/styles'

/** normalize.css and other older resets give these `display: block`. */
const SECTIONING = ':is(main,section,article,aside,nav,header,footer,figure)'
/** It has the specificity of those rules, and comes after them. */
const RESTORE_FLEX = `${SECTIONING}:where([data-snappy]:not([hidden])){display:flex}`

export function overrideCssReset(root: HTMLElement): void {
  const { display, position, willChange } = computedStyleOf(root)
  // Only `all: unset` takes both of these away.
  if (position === 'static' && willChange === 'auto') leaveLayer(root)
  else if (display === 'block' && matches(root, SECTIONING)) adoptStyles(root, RESTORE_FLEX, false)
}
