import { springScrollTo } from '../motion/spring'
import type { ScrollTo } from '../motion/types'
import { listenTo, type PaginatorEventDetail, type PaginatorEventType } from '../dom/dispatching'
import type { Labels } from '../pager/labels'
import { attach } from '../pager/pager'
import type { GoToOptions, PageName, Pager } from '../pager/types'
import type { Cleanup } from '../util/events'
import { createOwnPager, STANDARD } from '../dom/start'
import { behavioursFor, dressing, withDefaults, type MarkupOptions } from './dress'
import { ATTRIBUTES, readAttributes } from './attributes'

/** The `<snappy-paginator>` element. */
export interface SnappyPaginatorElement extends HTMLElement {
  /** The current page. Setting it goes there. */
  page: number
  readonly numPages: number
  /** Replaces the animation. It is the `scrollTo` option; that name is taken on elements. */
  scrollFunction?: ScrollTo
  /** Replaces the English texts. Call `update()` after a later change. */
  labels?: Partial<Labels>
  next(): void
  prev(): void
  goTo(page: number | PageName, options?: GoToOptions): void
  on(type: PaginatorEventType, listener: (detail: PaginatorEventDetail) => void): Cleanup
  /** Reads the attributes and measures again. After `destroy`, it starts the paginator anew. */
  update(): void
  destroy(): void
}

declare global {
  interface HTMLElementTagNameMap {
    'snappy-paginator': SnappyPaginatorElement
  }
}

const NAME = 'snappy-paginator'

/** Registers the element, where there is a registry and it is not there yet. */
export const defineElement = (): void => {
  if (!globalThis.customElements || customElements.get(NAME)) return

  customElements.define(
    NAME,
    class extends HTMLElement implements SnappyPaginatorElement {
      static observedAttributes = ATTRIBUTES
      declare scrollFunction?: ScrollTo
      declare labels?: Partial<Labels>
      // It outlasts a move in the document, and so does its page.
      #pager: Pager = createOwnPager({})
      #stop?: Cleanup

      get page(): number {
        return this.#pager.page
      }

      set page(page) {
        this.setAttribute('page', `${page}`)
      }

      get numPages(): number {
        return this.#pager.numPages
      }

      connectedCallback(): void {
        this.update()
      }

      disconnectedCallback(): void {
        this.destroy()
      }

      attributeChangedCallback(name: string): void {
        // The two layouts have different behaviours.
        if (name === 'fullpage') this.destroy()
        if (name === 'page') this.#pager.options.page = readAttributes(this, '').page as number
        if (this.#pager.el) this.update()
      }

      update(): void {
        if (!this.isConnected) return
        const pager = this.#pager
        const read = readAttributes(this, '')
        const options: MarkupOptions = withDefaults({
          ...read,
          labels: this.labels,
          page: pager.options.page ?? (read.initialPage as number),
        })
        options.scrollTo = ((...move) =>
          (this.scrollFunction ?? springScrollTo)(...move)) satisfies ScrollTo
        if (this.#stop) return pager.remeasure!(options)
        this.#pager = createOwnPager(options)
        this.#stop = attach(this.#pager, this, [...STANDARD, dressing, ...behavioursFor(options)])
      }

      destroy(): void {
        this.#stop = void this.#stop?.()
      }

      next(): void {
        this.#pager.next()
      }

      prev(): void {
        this.#pager.prev()
      }

      goTo(page: number | PageName, options?: GoToOptions): void {
        this.#pager.goTo(page, options)
      }

      on(type: PaginatorEventType, listener: (detail: PaginatorEventDetail) => void): Cleanup {
        return listenTo(this, type, listener)
      }
    },
  )
}
