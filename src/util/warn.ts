import { getOrCreate } from './shared'
import { adviceFor } from './troubleshooting'

function readsEnv(): boolean {
  try {
    return process.env.NODE_ENV !== ''
  } catch {
    return false
  }
}

/** False where the package is loaded with no bundler, and so with no `process`. */
export const hasEnv: boolean = /* @__PURE__ */ readsEnv()

const seen = /* @__PURE__ */ new WeakMap<object, Set<string>>()

export const hasWarned = (owner: object): boolean => seen.has(owner)

/**
 * Warns once for each owner and topic. Callers test `process.env.NODE_ENV` themselves, so that a
 * production build drops the message along with the call.
 */
export function warnOnce(owner: object, topic: string, ...message: unknown[]): void {
  const topics = getOrCreate(seen, owner, () => new Set<string>())
  if (topics.has(topic)) return
  topics.add(topic)
  if (hasEnv && process.env.NODE_ENV !== 'production')
    message.push(adviceFor(`${topic} ${message[0] as string} `))
  console.warn(`snappy-scroll-paginator: \`${topic}\``, ...message)
}

/** Plain HTML has no development build, so this warns in production too. */
export function warnOfAttribute(el: Element, name: string, allowed: string): void {
  warnOnce(el, `${name}="${el.getAttribute(name) ?? ''}"`, `is not valid. Use ${allowed}.`)
}
