import type { ReactElement } from 'react'
import { noop } from '../util/events'
import { layered, SERVER_STYLE } from '../util/styles'
import { majorVersion, React } from './react'

interface ServerStyleProps {
  name: string
  css: string
  nonce?: string
}

const neverChanges = (): (() => void) => noop

/** A layout's CSS for the server's HTML. Once mounted, an adopted sheet does its work. */
export function ServerStyle({ name, css, nonce }: ServerStyleProps): ReactElement | null {
  const isFromServer = React.useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  )
  if (!isFromServer) return null
  // React 19 moves this to the head, once, but drops its nonce there. React 18 would escape its text.
  const props: object =
    majorVersion() >= 19 && !nonce
      ? { href: `snappy-${name}`, precedence: SERVER_STYLE, children: layered(css) }
      : { nonce, suppressHydrationWarning: true, dangerouslySetInnerHTML: { __html: layered(css) } }
  return React.createElement('style', props)
}
