// Writes an option that was set as a property to the element's attributes.
import { getOrCreate } from '../util/shared'
import { attributeOf, spellingsOf, type OptionName } from './attributes'

/** The members of an `autoplay` object that have an attribute of their own. */
const AUTOPLAY_MEMBERS = {
  speed: 'autoplaySpeed',
  reverse: 'autoplayReverse',
  once: 'autoplayOnce',
} as const

/**
 * The attributes that each element got from an `autoplay` object. Setting `autoplay` to a value
 * without that member removes the attribute again.
 */
const setByAutoplay = /* @__PURE__ */ new WeakMap<HTMLElement, Set<OptionName>>()

function write(el: HTMLElement, option: OptionName, value: unknown): void {
  if (value == null) for (const name of spellingsOf(option)) el.removeAttribute(name)
  else {
    const isBare = value === true || typeof value === 'object'
    el.setAttribute(attributeOf(option), isBare ? '' : (value as string))
  }
}

export function reflect(el: HTMLElement, option: OptionName, value: unknown): void {
  if (option !== 'autoplay') return write(el, option, value)
  const members = value as Partial<Record<string, unknown>> | null | undefined
  const written = getOrCreate(setByAutoplay, el, () => new Set<OptionName>())
  for (const [member, name] of Object.entries(AUTOPLAY_MEMBERS)) {
    const given = members?.[member]
    if (given !== undefined || written.delete(name)) write(el, name, given)
    if (given !== undefined) written.add(name)
  }
  write(el, option, members?.delay ?? value)
}
