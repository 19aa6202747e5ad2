import { useSyncExternalStore, type ReactElement } from 'react'
import { noop } from '../util/events'
import { majorVersion } from './context'

interface ServerStyleProps {
  /** The CSS of each stylesheet, keyed by a name that is unique to that CSS. */
  sheets: Record<string, string>
  nonce?: string
}

const neverChanges = (): (() => void) => noop

/**
 * On the server we cannot put our stylesheet before the site's own, so the CSS goes inside `theme`,
 * Tailwind's lowest cascade layer. Utility classes then override our rules whichever stylesheet
 * comes first.
 */
const layered = (css: string): string => `@layer theme.snappy{${css}}`

/**
 * Disables a server-rendered stylesheet. React never removes one from the head, and it might
 * override one of the site's cascade layers.
 */
export function disableServerStyle(name: string): void {
  const style = document.querySelector<HTMLStyleElement>(`style[data-precedence=snappy-${name}]`)
  if (style) style.disabled = true
}

/**
 * Renders a preset's CSS on the server and during hydration. After that it renders nothing, because
 * `adoptStyles` has added the CSS to the document.
 */
export function ServerStyle({
  sheets,
  nonce,
}: ServerStyleProps): ReactElement[] | ReactElement | null {
  const isFromServer = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  )
  if (!isFromServer) return null
  // React 19 moves these elements to the head and deduplicates them, but drops their nonce. React
  // 18 would escape the CSS text. Both of those cases use the inline element below.
  if (majorVersion() >= 19 && !nonce)
    return Object.entries(sheets).map(([name, css]) => {
      const href = `snappy-${name}`
      return (
        <style key={name} href={href} precedence={href}>
          {layered(css)}
        </style>
      )
    })
  const html = { __html: layered(Object.values(sheets).join('')) }
  return <style nonce={nonce} suppressHydrationWarning dangerouslySetInnerHTML={html} />
}
