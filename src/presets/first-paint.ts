// Rules for the server's HTML, which make it show what the mounted paginator will.

/** As far as a selector can tell. */
const ITEM = ':not(nav,dialog,script,style,template,[data-control],[popover],[hidden])'
const UNMOUNTED = ':not([data-snappy-ready],[data-snappy-virtual])'

/** Selects items by their number, counted from 1. */
export const nthItem = (formula: number | string, isFromEnd = false): string =>
  `:nth-${isFromEnd ? 'last-' : ''}child(${formula} of ${ITEM})`

/** CSS cannot see a root's padding, so snapping would scroll that out of view at the start. */
export function keepStart(): string {
  const first = `${UNMOUNTED}>${nthItem(1)}:not(:target)`
  return (
    `[data-snappy]${first}{scroll-margin-inline-start:max(0px,100vw - 200vw*var(--snappy-own-lead,0))}` +
    `[data-snappy=fullpage]${first}{scroll-margin-top:100vh}`
  )
}

export interface FirstView {
  /** The value of the root's `data-snappy-start`. Equal keys have equal rules. */
  key: string
  /** Each is a selector for the root's children, and their style. */
  rules: string[]
}

export const cssOfView = ({ key, rules }: FirstView): string =>
  rules.map((rule) => `[data-snappy-start="${key}"]${UNMOUNTED}>${rule}`).join('')
