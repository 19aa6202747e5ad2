// CSS rules that make server-rendered HTML look the same before and after the paginator mounts.

/** Matches the children that are items, as closely as a selector can. */
const ITEM = ':not(nav,dialog,script,style,template,[data-control],[popover],[hidden])'
const UNMOUNTED = ':not([data-snappy-ready],[data-snappy-virtual])'

/** Selects items by their number, counted from 1. */
export const nthItem = (formula: number | string, isFromEnd = false): string =>
  `:nth-${isFromEnd ? 'last-' : ''}child(${formula} of ${ITEM})`

/**
 * Keeps the root at scroll position 0 before it mounts. The CSS does not know the root's padding
 * yet, so snapping to the first item would scroll the padding out of view.
 */
export function startPaddingCss(): string {
  const first = `${UNMOUNTED}>${nthItem(1)}:not(:target)`
  return (
    `[data-snappy]${first}{scroll-margin-inline-start:max(0px,100vw - 200vw*var(--snappy-own-lead,0))}` +
    `[data-snappy=fullpage]${first}{scroll-margin-top:100vh}`
  )
}

export interface FirstView {
  /** The value of the root's `data-snappy-start`. Equal keys have equal rules. */
  key: string
  /** CSS rules whose selectors match children of the root. */
  rules: string[]
}

export const firstViewCss = ({ key, rules }: FirstView): string =>
  rules.map((rule) => `[data-snappy-start="${key}"]${UNMOUNTED}>${rule}`).join('')
