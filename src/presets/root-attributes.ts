import type { Behaviour } from '../pager/types'
import { adoptStyles } from '../util/styles'
import { cssOf, type Dress, type Preset } from './preset'

const isOwn = (name: string): boolean => /^(data-(snappy|axis$|disabled$)|--snappy-own)/.test(name)
const isDefault = (name: string): boolean => /^(role|aria-label|aria-roledescription)$/.test(name)

/**
 * Puts a preset's CSS, attributes and variables on the root. React renders them too, but a strict
 * Content-Security-Policy blocks the styles in the server's HTML.
 */
export const createDressing =
  (preset: Preset): Behaviour<Dress> =>
  (pager) => {
    const { el, writer } = pager
    const css = cssOf(preset)
    return pager.on('measure', () => {
      adoptStyles(el, css)
      const { options } = pager
      const worn: Record<string, unknown> = { ...options, ...options.style }
      for (const [name, given] of Object.entries(worn)) {
        const value = typeof given === 'string' && (given || true)
        if (isOwn(name)) writer.set(el, name, value)
        else if (isDefault(name)) writer.suggest(el, name, value)
      }
    })
  }
