const seen = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/**
 * Warns once for each owner and topic. Callers test `process.env.NODE_ENV` themselves, so that a
 * production build drops the message along with the call.
 */
export function warnOnce(owner: object, topic: string, ...message: unknown[]): void {
  const topics = seen.get(owner) ?? new Set()
  if (!topics.has(topic)) console.warn(`snappy-scroll-paginator: \`${topic}\``, ...message)
  seen.set(owner, topics.add(topic))
}
