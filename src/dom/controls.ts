import { CONTROL_LABELS, dotsFor } from '../pager/controls'
import { pageLabel } from '../pager/labels'
import { indexOfPage, pagerOf } from '../pager/pager'
import type { Behaviour } from '../pager/types'
import { all, listen } from '../util/events'
import { write } from '../util/write'

const CONTROL =
  '[data-goto],[data-paginator-dots],[data-paginator-current],[data-paginator-autoplay]'

/** Serves the controls that name this paginator, or that lie in it and name none. */
export const controls: Behaviour = (pager) => {
  const { el } = pager
  const root = el.getRootNode() as Document
  const warned = new WeakSet<Element>()

  const isOurs = (node: HTMLElement): boolean => {
    const { paginatorDots, paginatorCurrent, paginatorAutoplay } = node.dataset
    // The nearest paginator or name around it decides.
    let around: HTMLElement | null = node
    while (around && !around.dataset.paginator && !pagerOf(around)) around = around.parentElement
    const id = paginatorDots || paginatorCurrent || paginatorAutoplay || around?.dataset.paginator
    return id ? id.trim() === el.id : around === el
  }

  /** The step that a control takes, and the page that it leads to. */
  const aimOf = (node: HTMLElement): [step: number | undefined, page: number | undefined] => {
    const name = node.dataset.goto!.trim().toLowerCase()
    const step = { prev: -1, next: 1 }[name]
    const page = step ? pager.beside(step) : indexOfPage(name || 'none', pager.numPages - 1)
    if (Number.isNaN(page) && !warned.has(node)) {
      warned.add(node)
      console.warn(
        `snappy-scroll-paginator: cannot read data-goto="${name}". Use prev, next, first, middle, last or a number.`,
      )
    }
    return [step, page]
  }

  const drawDots = (group: HTMLElement): void => {
    const { page, numPages, options } = pager
    const pages = dotsFor(page, numPages)
    const dots = pages.map(
      (index) =>
        group.querySelector<HTMLElement>(`[data-goto="${index}"]`) ??
        document.createElement('button'),
    )
    // Dots that stay are not moved, or they would lose the focus.
    for (const child of [...group.children])
      if (!dots.includes(child as HTMLElement)) child.remove()
    dots.forEach((dot, i) => {
      dot.setAttribute('type', 'button')
      write(dot, 'data-goto', `${pages[i]}`)
      write(dot, 'data-paginator', el.id)
      write(dot, 'aria-label', (options.labels?.page ?? pageLabel)(pages[i], numPages))
      if (!dot.parentNode) group.insertBefore(dot, group.children[i] ?? null)
    })
    group.role ??= 'group'
    group.ariaLabel ??= options.labels?.dots ?? CONTROL_LABELS.dots
  }

  const ours = (selector: string): HTMLElement[] =>
    [...root.querySelectorAll<HTMLElement>(selector)].filter(isOurs)

  const sync = (): void => {
    ours('[data-paginator-dots]').forEach(drawDots)
    for (const node of ours('[data-paginator-current]'))
      node.textContent = `${pager.numPages && pager.page + 1}`
    for (const node of ours('[data-paginator-autoplay]')) {
      const action = pager.isPlaying ? 'stop' : 'start'
      write(node, 'data-control', action)
      write(node, 'aria-label', pager.options.labels?.[action] ?? CONTROL_LABELS[action])
    }
    for (const node of ours('[data-goto]')) {
      const [step, page] = aimOf(node)
      const isDisabled = !(page! >= 0 && page! < pager.numPages)
      write(node, 'aria-current', !step && page === pager.page && 'true')
      write(node, 'aria-disabled', isDisabled && 'true')
      // A disabled button would drop the focus.
      node.toggleAttribute('disabled', isDisabled && node !== root.activeElement)
    }
    additions.takeRecords()
  }

  const controlOf = ({ target }: Event): HTMLElement | false => {
    const node = (target as Element).closest?.<HTMLElement>('[data-goto],[data-paginator-autoplay]')
    return !!node && isOurs(node) && node
  }

  const additions = new MutationObserver((records) => {
    const isControl = (node: Node): unknown =>
      (node as Element).matches?.(`${CONTROL},:has(${CONTROL})`)
    if (records.some(({ addedNodes }) => [...addedNodes].some(isControl))) sync()
  })
  additions.observe(root, { childList: true, subtree: true })

  return all(
    pager.on('change', sync),
    listen(root, 'click', (event) => {
      const node = controlOf(event)
      if (!node) return
      event.preventDefault()
      if (node.dataset.goto === undefined) return pager.setPlaying?.(!pager.isPlaying)
      const [step, page] = aimOf(node)
      if (!node.ariaDisabled) pager.request(page!, { source: 'control', step })
    }),
    listen(root, 'keydown', (event) => controlOf(event) && pager.emit('key', event)),
    () => additions.disconnect(),
  )
}
