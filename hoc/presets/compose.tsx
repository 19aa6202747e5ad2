import { createElement, useInsertionEffect, useState } from 'react'
import type { InternalBehaviour } from '../../src/pager/internal'
import { firstViewCss, startPaddingCss, type FirstView } from '../../src/presets/first-paint'
import { applyPreset, cssOf, type Preset, type RootOptions } from '../../src/presets/preset'
import { createRootAttributes } from '../../src/presets/root-attributes'
import { addBehaviours, defineComponent } from '../../src/react/define-component'
import { usePageState } from '../../src/react/page-state'
import { disableServerStyle, ServerStyle } from '../../src/react/ServerStyle'
import {
  Root,
  type Paginator,
  type SnappyScrollPaginatorProps,
} from '../../src/react/SnappyScrollPaginator'
import { adoptStyles } from '../../src/util/styles'

export interface PresetProps {
  /** The Content-Security-Policy nonce for the server-rendered `style` element. Default: none. */
  nonce?: string
}

/**
 * Builds a preset component, such as `FullPage`: the base paginator with page state, the preset's
 * default props and CSS, and the given behaviours. `firstViewOf` returns the CSS rules that make
 * server-rendered HTML show the initial page.
 */
export function compose<Props>(
  name: string,
  preset: Preset,
  firstViewOf: (options: RootOptions) => FirstView | undefined,
  ...added: InternalBehaviour<never>[][]
): Paginator<Props> {
  const behaviours = [createRootAttributes(preset), ...added.flat()]
  const css = cssOf(preset)

  return defineComponent<Props, HTMLDivElement>(name, function Composed(ownProps, ref) {
    const props = ownProps as RootOptions & PresetProps
    const rootProps = {
      ...addBehaviours(applyPreset(preset, props), behaviours),
      ...usePageState(props),
    }
    const [firstView] = useState(() => firstViewOf(rootProps))
    const sheets = {
      [preset.name]: css,
      start: startPaddingCss(),
      ...(firstView && { [firstView.key]: firstViewCss(firstView) }),
    }
    // Add the CSS before the pages' layout effects run, since pages may measure themselves.
    useInsertionEffect(() => {
      if (adoptStyles(document.documentElement, css)) disableServerStyle(preset.name)
    }, [])
    const startProps = {
      ...(rootProps as SnappyScrollPaginatorProps),
      'data-snappy-start': firstView?.key,
      ref,
    }
    // In development, JSX would inspect the children again on each page turn.
    return (
      <>
        {createElement(Root, startProps)}
        <ServerStyle sheets={sheets} nonce={props.nonce} />
      </>
    )
  })
}
