import { AUTOPLAY_LABELS, pageLabel } from '../pager/labels'
import { indexOfPage, pagerOf } from '../pager/pager'
import type { Behaviour } from '../pager/types'
import { all, listen } from '../util/events'
import { warnOfAttribute } from '../util/warn'
import { write } from '../util/write'

const CONTROL =
  '[data-goto],[data-paginator-dots],[data-paginator-current],[data-paginator-autoplay]'

/** Serves the controls that name this paginator, or that lie in it and name none. */
export const controls: Behaviour = (pager) => {
  const { el } = pager
  const root = el.getRootNode() as Document

  /** The nearest name or paginator around a control decides whose it is. */
  const isOurs = (node: HTMLElement | null): boolean => {
    const { paginator, paginatorDots, paginatorCurrent, paginatorAutoplay } = node?.dataset ?? {}
    const id = paginator || paginatorDots || paginatorCurrent || paginatorAutoplay
    return (
      !!node &&
      (id ? id.trim() === el.id : pagerOf(node) ? node === el : isOurs(node.parentElement))
    )
  }

  /** The step that a control takes, and the page that it leads to. */
  const aimOf = (node: HTMLElement): [step: number | undefined, page: number | undefined] => {
    const name = node.dataset.goto!.trim().toLowerCase()
    const step = { prev: -1, next: 1 }[name]
    const page = step ? pager.beside(step) : indexOfPage(name, pager.numPages - 1)
    if (!step && isNaN(page!))
      warnOfAttribute(node, 'data-goto', 'prev|next|first|middle|last|number')
    return [step, page]
  }

  const drawDots = (group: HTMLElement): void => {
    const { numPages, options } = pager
    // The buttons are reused, or the one that was pressed would lose the focus.
    while (group.children[numPages]) group.lastChild!.remove()
    for (let page = 0; page < numPages; page++) {
      const dot = (group.children[page] ??
        group.appendChild(document.createElement('button'))) as HTMLButtonElement
      dot.type = 'button'
      write(dot, 'data-goto', `${page}`)
      write(dot, 'aria-label', (options.labels?.page ?? pageLabel)(page, numPages))
    }
  }

  const ours = (selector: string): HTMLElement[] =>
    [...root.querySelectorAll<HTMLElement>(selector)].filter(isOurs)

  const sync = (): void => {
    ours('[data-paginator-dots]').forEach(drawDots)
    ours('[data-paginator-current]').forEach((node) => (node.textContent = `${pager.page + 1}`))
    ours('[data-paginator-autoplay]').forEach((node) => {
      const action = pager.isPlaying ? 'stop' : 'start'
      write(node, 'data-control', action)
      write(node, 'aria-label', pager.options.labels?.[action] ?? AUTOPLAY_LABELS[action])
    })
    ours('[data-goto]').forEach((node) => {
      const [step, page] = aimOf(node)
      const isDisabled = !(page! < pager.numPages)
      write(node, 'aria-current', !step && page === pager.page && 'true')
      write(node, 'aria-disabled', isDisabled && 'true')
      // A disabled button would drop the focus.
      node.toggleAttribute('disabled', isDisabled && !node.matches(':focus'))
    })
    additions.takeRecords()
  }

  const additions = new MutationObserver((records) => {
    const isControl = (node: Node): unknown =>
      (node as Element).matches?.(`${CONTROL},:has(${CONTROL})`)
    if (records.some(({ addedNodes }) => [...addedNodes].some(isControl))) sync()
  })
  additions.observe(root, { childList: true, subtree: true })

  return all(
    pager.on('change', sync),
    ...(['click', 'keydown'] as const).map((type, isKey) =>
      listen(root, type, (event) => {
        const node = (event.target as Element).closest<HTMLElement>(
          '[data-goto],[data-paginator-autoplay]',
        )
        if (!node || !isOurs(node)) return
        if (isKey) return pager.emit('key', event as KeyboardEvent)
        event.preventDefault()
        if (!node.dataset.goto) return pager.setPlaying?.(!pager.isPlaying)
        const [step, page] = aimOf(node)
        if (!node.ariaDisabled) pager.request(page!, { source: 'control', step })
      }),
    ),
    () => additions.disconnect(),
  )
}
