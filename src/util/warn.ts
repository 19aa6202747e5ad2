const seen = /* @__PURE__ */ new WeakMap<object, unknown[]>()

/**
 * Warns once for each owner and topic. Callers test `process.env.NODE_ENV` themselves, so that a
 * production build drops the message along with the call.
 */
export const warnOnce = (owner: object, topic: string, ...message: unknown[]): void => {
  const topics = seen.get(owner) ?? []
  if (topics.includes(topic)) return
  seen.set(owner, [...topics, topic])
  console.warn(`snappy-scroll-paginator: \`${topic}\``, ...message)
}

/** Plain HTML has no development build, so this warns in production too. */
export const warnOfAttribute = (el: Element, name: string, allowed: string): void =>
  warnOnce(el, `${name}="${el.getAttribute(name)}"`, `cannot be read. Use ${allowed}.`)
