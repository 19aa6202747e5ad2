import type { PaginatorInstance } from '../dom/create-paginator'
import { listenTo, type PaginatorEventDetail, type PaginatorEventType } from '../dom/dispatching'
import { springScrollTo } from '../motion/spring'
import type { ScrollTo } from '../motion/types'
import type { Labels } from '../pager/labels'
import type { GoToOptions, PageName } from '../pager/types'
import type { Cleanup } from '../util/events'
import { ATTRIBUTES, readAttributes } from './attributes'
import { enhance } from './enhance'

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
      #instance?: PaginatorInstance
      // The page to start on, which outlasts a move in the document.
      #page?: number

      get page(): number {
        return this.#instance?.page ?? this.#page ?? 0
      }

      set page(page) {
        this.goTo(page)
      }

      get numPages(): number {
        return this.#instance?.numPages ?? 0
      }

      connectedCallback(): void {
        // A `page` set before this class was defined would hide the accessor.
        if (Object.hasOwn(this, 'page')) {
          this.#page = this.page
          delete (this as Partial<this>).page
        }
        this.update()
      }

      disconnectedCallback(): void {
        this.destroy()
      }

      attributeChangedCallback(name: string): void {
        if (!this.#instance) return
        // The two layouts have different behaviours.
        if (name === 'fullpage') this.destroy()
        if (name === 'page') this.goTo((readAttributes(this, '').page as number) ?? this.page)
        else this.update()
      }

      update(): void {
        if (!this.isConnected) return
        const options = readAttributes(this, '')
        const scrollTo: ScrollTo = (...move) => (this.scrollFunction ?? springScrollTo)(...move)
        const page = this.#instance ? undefined : (this.#page ?? (options.page as number))
        this.#instance = enhance(this, { ...options, page, scrollTo, labels: this.labels }, true)
      }

      destroy(): void {
        if (this.numPages) this.#page = this.page
        this.#instance?.destroy()
        this.#instance = undefined
      }

      next(): void {
        this.#instance?.next()
      }

      prev(): void {
        this.#instance?.prev()
      }

      goTo(page: number | PageName, options?: GoToOptions): void {
        if (this.numPages) this.#instance!.goTo(page, options)
        else this.#page = +page
      }

      on(type: PaginatorEventType, listener: (detail: PaginatorEventDetail) => void): Cleanup {
        return listenTo(this, type, listener)
      }
    },
  )
}
