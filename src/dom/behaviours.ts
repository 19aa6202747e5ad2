// The behaviours that users can pass to `createPaginator`, with the public type.
import { naming as namingBehaviour } from '../features/a11y/slide-labels'
import { autoplay as autoplayBehaviour } from '../features/autoplay/autoplay'
import type { AutoplayOptions } from '../features/autoplay/options'
import { effects as effectsBehaviour } from '../features/effects/effects'
import type { EffectsOptions } from '../features/effects/options'
import { hash as hashBehaviour } from '../features/hash/hash'
import type { HashOptions } from '../features/hash/options'
import { loop as loopBehaviour } from '../features/loop/loop'
import { media as mediaBehaviour } from '../features/media/media'
import type { MediaOptions } from '../features/media/options'
import type { PinOptions } from '../features/pin/options'
import { pin as pinBehaviour } from '../features/pin/pin'
import type { StepsOptions } from '../features/steps/options'
import { steps as stepsBehaviour } from '../features/steps/steps'
import type { ThumbsOptions } from '../features/thumbs/options'
import { thumbs as thumbsBehaviour } from '../features/thumbs/thumbs'
import { drag as dragBehaviour } from '../input/drag'
import { keyboard as keyboardBehaviour } from '../input/keyboard'
import type { DragOptions, KeyboardOptions, SwipeOptions, WheelOptions } from '../input/options'
import { swipe as swipeBehaviour } from '../input/swipe'
import { wheel as wheelBehaviour } from '../input/wheel'
import type { Behaviour } from '../pager/types'
import { scrollbars } from './scrollbars'

/** Gives a gallery's items the roles and labels of slides, as in the WAI-ARIA carousel pattern. */
export const naming = namingBehaviour as Behaviour

/** Turns pages on a timer, or scrolls as a marquee, while the paginator is visible and not in use. */
export const autoplay = autoplayBehaviour as Behaviour<AutoplayOptions>

/** Calls `effect` once per frame while scrolling, using cached measurements. */
export const effects = effectsBehaviour as Behaviour<EffectsOptions>

/**
 * Adds support for `loop="infinite"`. The root gets a long scroll range, and each item is shifted
 * by a multiple of the loop length so that it stays near the viewport. The shift uses relative
 * positioning, which leaves the item's `transform` free for your own styles.
 */
export const loop = loopBehaviour as Behaviour

/** Plays autoplaying video and audio while visible, and pauses all media that leaves the view. */
export const media = mediaBehaviour as Behaviour<MediaOptions>

/** Lets a mouse or pen drag the content. Touch drags too if the root does not scroll natively. */
export const drag = dragBehaviour as Behaviour<DragOptions>

/** Syncs the page with the URL hash, for deep links, anchors, router links, Back and Forward. */
export const hash = hashBehaviour as Behaviour<HashOptions>

/** Turns pages with the arrow keys along the axis, Page Up, Page Down, Space, Home and End. */
export const keyboard = keyboardBehaviour as Behaviour<KeyboardOptions>

/** Pins a paginator in the middle of a document: a scroll gesture that reaches it stops there. */
export const pin = pinBehaviour as Behaviour<PinOptions>

/** Makes each `data-paginator-scrollbar` element of the paginator a draggable scrollbar. */
export const scrollbar = scrollbars as Behaviour

/** Reveals a page's `data-step` elements, one per gesture, before the page turns. */
export const steps = stepsBehaviour as Behaviour<StepsOptions>

/** Makes the items thumbnails for the pages of the paginator whose `id` is the `thumbs` option. */
export const thumbs = thumbsBehaviour as Behaviour<ThumbsOptions>

/** Follows a finger along the axis, and turns one page for each swipe. */
export const swipe = swipeBehaviour as Behaviour<SwipeOptions>

/** Turns one page for each wheel or trackpad gesture. */
export const wheel = wheelBehaviour as Behaviour<WheelOptions>
