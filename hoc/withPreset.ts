import type { ComponentType } from 'react'
import { applyPreset, cssOf, type Preset } from '../src/presets/preset'
import { createElement, forwardRef } from '../src/react/react'
import type { Paginator } from '../src/react/SnappyScrollPaginator'

export interface PresetProps {
  /** The Content-Security-Policy nonce for the layout's `style` element. */
  nonce?: string
}

/** Gives a paginator a preset's defaults and layout. The CSS is in the server's HTML too. */
export const withPreset = <Props>(
  Component: ComponentType<never>,
  preset: Preset<never>,
): Paginator<Props> =>
  forwardRef((props: PresetProps, ref) => [
    createElement(
      Component as ComponentType<object>,
      { ...(applyPreset(preset, props as never) as object), ref, key: 0 } as object,
    ),
    // React 19 moves this to the head, once. React 18 leaves it here.
    createElement('style', {
      key: 1,
      href: `snappy-${preset.name}`,
      precedence: 'snappy',
      nonce: props.nonce,
      dangerouslySetInnerHTML: { __html: cssOf(preset) },
    }),
  ]) as Paginator<Props>
