import { runEffect } from '../../effects/run'
import type { Effect } from '../../effects/types'
import type { Layout } from '../../layout/layout'
import { callable, declareOptions } from '../../pager/check'
import { start } from '../../pager/pager'
import { onFrames, writerOf } from '../../pager/root'
import type { InternalBehaviour } from '../../pager/internal'
import { progress } from '../../scrolling/progress'
import { propertyOf } from '../../util/dom'
import { combine } from '../../util/events'
import { asFunction } from '../../util/range'
import { hasEnv } from '../../util/warn'
import type { EffectsOptions } from './options'
import { createItemProgress } from './item-progress'

/**
 * Calls `effect` once in each frame in which the root moves. It uses the cached
 * measurements, so it does not force a layout.
 */
export const effects: InternalBehaviour<EffectsOptions> = (pager) => {
  // The items in view, each with the effect's last return value, which may be a cleanup function.
  let drawn = new Map<HTMLElement, unknown>()
  let drawnFor: { position: number; layout: Layout; effect?: Effect } | undefined
  const itemProgressOf = createItemProgress(pager)
  let savedTransforms: [CSSStyleDeclaration, string][] = []

  function release(undo: unknown): void {
    if (typeof undo === 'function') runEffect(pager, undo as () => void)
  }

  function releaseAll(): void {
    drawn.forEach(release)
    drawn.clear()
  }

  function drawItems(effect: Effect, position: number): void {
    const { layout, axis } = pager
    const before = drawn
    drawn = new Map()
    for (const [i, distance, stride] of itemProgressOf(effect, position)) {
      const item = layout.items[i]
      const context = { axis, stride: stride * layout.directionSign }
      drawn.set(
        item,
        runEffect(pager, () => effect(item, distance, context)),
      )
    }
    for (const [item, undo] of before) if (!drawn.has(item)) release(undo)
  }

  function draw(position: number): void {
    const { layout, options } = pager
    const effect = asFunction(options.effect)
    if (drawnFor?.position === position && drawnFor.layout === layout && drawnFor.effect === effect)
      return
    // A different effect may set different styles, so clean up after the previous one first.
    if (effect !== drawnFor?.effect) releaseAll()
    drawnFor = { position, layout, effect }
    if (effect) drawItems(effect, position)
  }

  function markRoot(): void {
    const isOn = !!pager.options.effect
    writerOf(pager).set(pager.el, 'data-snappy-effect', isOn)
    // Create a stacking context, so that an effect's `z-index` cannot cover content outside the
    // root.
    writerOf(pager).suggest(pager.el, 'isolation', isOn && 'isolate')
  }

  /** Turns the items' transforms off while measuring, because they would extend the scroll range. */
  function suspendTransforms(): void {
    const styles = pager.layout.items.map((item) => propertyOf(item, 'style'))
    savedTransforms = styles
      .filter((style) => style.transform)
      .map((style) => [style, style.transform])
    for (const [style] of savedTransforms) style.transform = 'none'
  }

  function restoreTransforms(): void {
    for (const [style, transform] of savedTransforms.splice(0)) style.transform = transform
  }

  if (hasEnv && process.env.NODE_ENV !== 'production') declareOptions(pager, { effect: callable })
  start(pager, [progress])
  return combine(
    pager.on('options', markRoot),
    pager.on('measure', suspendTransforms),
    pager.on('layout', restoreTransforms),
    onFrames(pager, draw),
    releaseAll,
  )
}
