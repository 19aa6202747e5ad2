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

/** Marks a gallery's items up as slides, as the WAI-ARIA carousel pattern asks. */
export const naming = namingBehaviour as Behaviour

/** Turns pages by itself, or runs as a marquee, whenever someone can see it and is not using it. */
export const autoplay = autoplayBehaviour as Behaviour<AutoplayOptions>

/** Runs `effect` and `onProgress` once in each frame that moves, from the cached geometry. */
export const effects = effectsBehaviour as Behaviour<EffectsOptions>

/**
 * Serves `loop="infinite"`. The root gets a long runway, and each item is set off by whole laps to
 * wherever the view is. That is done by relative position, so its transforms stay its own.
 */
export const loop = loopBehaviour as Behaviour

/** Plays the video and audio that start by themselves while they are seen, and pauses all that are left. */
export const media = mediaBehaviour as Behaviour<MediaOptions>

/** Lets the mouse or a pen drag the content; a finger too, where the root does not scroll natively. */
export const drag = dragBehaviour as Behaviour<DragOptions>

/** Ties the page to the URL hash: deep links, anchors, a router's links, Back and Forward. */
export const hash = hashBehaviour as Behaviour<HashOptions>

/** Pages with the arrows on the axis, Page Up and Down, Space, Home and End. */
export const keyboard = keyboardBehaviour as Behaviour<KeyboardOptions>

/** Makes a paginator in the middle of a document stop each gesture that reaches it. */
export const pin = pinBehaviour as Behaviour<PinOptions>

/** Gives each `data-step` in a page one gesture before the page turns. */
export const steps = stepsBehaviour as Behaviour<StepsOptions>

/** The same for the paginator whose `id` the option `thumbs` names. */
export const thumbs = thumbsBehaviour as Behaviour<ThumbsOptions>

/** Follows a finger along the axis, and turns one page for each swipe. */
export const swipe = swipeBehaviour as Behaviour<SwipeOptions>

/** Turns one page for each wheel or trackpad gesture. */
export const wheel = wheelBehaviour as Behaviour<WheelOptions>
