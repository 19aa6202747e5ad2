const $ = (id) => document.getElementById(id)
const frame = () => new Promise(requestAnimationFrame)

Object.assign(window, {
  $,
  frame,
  warnings: [],
  errors: [],
  api: (id) => window.apis[id] ?? $(id),

  /** Where an item lies in its root, from the root's top left corner. */
  boxIn(rootId, item) {
    const root = $(rootId).getBoundingClientRect()
    const { left, top, right, bottom, width, height } = ($(item) ?? item).getBoundingClientRect()
    return {
      left: left - root.left,
      top: top - root.top,
      right: root.right - right,
      bottom: root.bottom - bottom,
      width,
      height,
    }
  },

  /** Waits until nothing in the document has scrolled or moved for 300 ms. */
  async rest() {
    const read = () =>
      [...document.querySelectorAll('[id],html')].map((el) => [el.scrollTop, el.scrollLeft]) +
      `${window.motions.length} ${document.getAnimations().length}`
    for (let last, since = 0, frames = 0, start = performance.now(); ; await frame()) {
      const now = performance.now()
      if (last !== (last = read())) [since, frames] = [now, 0]
      // One frame of a stalled machine can take 300 ms, and be read before an animation has moved.
      if (++frames > 3 && now - since > 300 && !document.getAnimations().length) return
      if (now - start > 8000) throw new Error('The page never came to rest.')
    }
  },
})

console.warn = (...parts) => window.warnings.push(parts.join(' '))
console.error = (...parts) => window.errors.push(parts.join(' '))
addEventListener('error', ({ message }) => window.errors.push(message))
addEventListener('unhandledrejection', ({ reason }) => window.errors.push(String(reason)))
