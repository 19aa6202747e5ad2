import { useSyncExternalStore, type ReactElement } from 'react'
import { noop } from '../util/events'
import { majorVersion } from './version'

interface ServerStyleProps {
  /** The CSS of each sheet, by a name that no other CSS has. */
  sheets: Record<string, string>
  nonce?: string
}

const neverChanges = (): (() => void) => noop

/**
 * The server cannot put a sheet before the page's, so it uses Tailwind's lowest layer. Inside that,
 * our rules lose to utilities whichever sheet comes first.
 */
const layered = (css: string): string => `@layer theme.snappy{${css}}`

/** Switches off a sheet that React has put in the head for good. It might outrank a layer of the page's. */
export function disableServerStyle(name: string): void {
  const style = document.querySelector<HTMLStyleElement>(`style[data-precedence=snappy-${name}]`)
  if (style) style.disabled = true
}

/** A layout's CSS for the server's HTML. Once mounted, an adopted sheet does its work. */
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
  // React 19 moves these to the head, once, but drops a nonce there. React 18 would escape the text.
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
