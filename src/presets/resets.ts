// Our CSS is in the lowest cascade layer, so any of the site's rules overrides it, including a CSS
// reset. Properties that users never set are protected by `!important`. This file handles the two
// kinds of reset that remove properties which users must be able to set.
import { computedStyleOf, matches } from '../util/dom'
import { adoptStyles, leaveLayer } from '../util/styles'

/** normalize.css and other older resets give these `display: block`. */
const SECTIONING = ':is(main,section,article,aside,nav,header,footer,figure)'
/** Has the same specificity as those reset rules, and wins because it comes later. */
const RESTORE_FLEX = `${SECTIONING}:where([data-snappy]:not([hidden])){display:flex}`

export function overrideCssReset(root: HTMLElement): void {
  const { display, position, willChange } = computedStyleOf(root)
  // Only `all: unset` removes both of these. Move our CSS out of its layer, so that it wins.
  if (position === 'static' && willChange === 'auto') leaveLayer(root)
  else if (display === 'block' && matches(root, SECTIONING)) adoptStyles(root, RESTORE_FLEX, false)
}
