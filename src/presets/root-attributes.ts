import { writerOf } from '../pager/root'
import type { InternalBehaviour } from '../pager/internal'
import { combine } from '../util/events'
import { keepLayerLowest } from '../util/layer-order'
import { adoptStyles } from '../util/styles'
import { cssOf, type RootOptions, type Preset } from './preset'
import { overrideCssReset } from './resets'

const isOwn = (name: string): boolean => /^(data-(snappy|axis$|disabled$)|--snappy-own)/.test(name)
const isDefault = (name: string): boolean => /^(role|aria-label|aria-roledescription)$/.test(name)

/**
 * Applies a preset's CSS, attributes and variables to the root. React also renders them, but a
 * strict Content-Security-Policy blocks the styles in server-rendered HTML.
 */
export const createRootAttributes =
  (preset: Preset): InternalBehaviour<RootOptions> =>
  (pager) => {
    const { el } = pager
    const writer = writerOf(pager)
    const css = cssOf(preset)

    function described(): [string, unknown][] {
      const { options } = pager
      return Object.entries({ ...options, ...options.style })
    }

    function write(): void {
      adoptStyles(el, css)
      writer.set(el, 'data-snappy-ready', true)
      for (const [name, given] of described()) {
        const value = typeof given === 'string' && (given || true)
        if (isOwn(name)) writer.set(el, name, value)
        else if (isDefault(name)) writer.suggest(el, name, value)
      }
    }

    return combine(
      pager.on('dependencies', (list) => list.push(...described().filter(([name]) => isOwn(name)))),
      pager.on('measure', write),
      pager.on('contents', () => pager.container ?? overrideCssReset(el)),
      keepLayerLowest(el),
    )
  }
