import { announcing } from '../../src/features/a11y/announcer'
import type { Behaviour } from '../../src/pager/types'
import { LAYOUT } from '../../src/presets/behaviours'
import { applyPreset, cssOf, type RootOptions, type Preset } from '../../src/presets/preset'
import { createRootAttributes } from '../../src/presets/root-attributes'
import { own } from '../../src/react/own'
import { usePageState } from '../../src/react/page-state'
import { React } from '../../src/react/react'
import { ServerStyle } from '../../src/react/ServerStyle'
import {
  Root,
  type Paginator,
  type SnappyScrollPaginatorProps,
} from '../../src/react/SnappyScrollPaginator'
import { adoptStyles } from '../../src/util/styles'
import { addBehaviours } from '../withBehaviour'

export interface PresetProps {
  /** The Content-Security-Policy nonce for the layout's `style` element in the server's HTML. */
  nonce?: string
}

/** Gives the paginator a page state, a preset's defaults and layout, and the behaviours for that. */
export function compose<Props>(
  name: string,
  preset: Preset,
  ...added: Behaviour<never>[][]
): Paginator<Props> {
  const behaviours = [announcing, createRootAttributes(preset), ...LAYOUT, ...added.flat()]
  const css = cssOf(preset)

  return own<Props, HTMLDivElement>(name, function Composed(given, ref) {
    const props = given as RootOptions & PresetProps
    const described = {
      ...addBehaviours(applyPreset(preset, props), behaviours),
      ...usePageState(props),
    }
    // Before the layout effects of the pages, which may measure themselves.
    React.useInsertionEffect(() => adoptStyles(document.documentElement, css), [])
    return React.createElement(
      React.Fragment,
      null,
      React.createElement(Root, { ...(described as SnappyScrollPaginatorProps), ref }),
      React.createElement(ServerStyle, { name: preset.name, css, nonce: props.nonce }),
    )
  })
}
