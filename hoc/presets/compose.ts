import type { ComponentType } from 'react'
import { applyPreset, cssOf, type Preset } from '../../src/presets/preset'
import { React } from '../../src/react/react'
import { Root, type Paginator } from '../../src/react/SnappyScrollPaginator'

export interface PresetProps {
  /** The Content-Security-Policy nonce for the layout's `style` element. */
  nonce?: string
}

type AnyHoc = (Component: ComponentType<object>) => unknown

/**
 * Wraps the paginator in HOCs, innermost first, and gives it a preset's defaults and layout. The
 * CSS is in the server's HTML too.
 */
export const compose = <Props>(preset: Preset<never>, ...hocs: AnyHoc[]): Paginator<Props> => {
  const Component = hocs.reduce(
    (Inner, hoc) => hoc(Inner) as typeof Inner,
    Root as ComponentType<object>,
  )
  return React.forwardRef((props: PresetProps, ref) => [
    React.createElement(Component, {
      ...(applyPreset(preset, props as never) as object),
      ref,
      key: 0,
    } as object),
    // React 19 moves this to the head, once. React 18 leaves it here.
    React.createElement('style', {
      key: 1,
      href: `snappy${preset.name}`,
      precedence: 'snappy',
      nonce: props.nonce,
      dangerouslySetInnerHTML: { __html: cssOf(preset) },
    }),
  ]) as Paginator<Props>
}
