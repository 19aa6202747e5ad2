// The `<snappy-paginator>` custom element. Its class is created on demand, because `HTMLElement`
// does not exist on the server.
import { listenTo, type PaginatorEventDetail, type PaginatorEventType } from '../dom/dispatching'
import { configure, createUncontrolledPager, standardBehaviours } from '../dom/start'
import type { PageName } from '../pager/options'
import { attach } from '../pager/pager'
import type { InternalPager } from '../pager/internal'
import type { GoToOptions } from '../pager/types'
import type { RootOptions } from '../presets/preset'
import { supports } from '../util/dom'
import { createCleanupSlot, type Cleanup } from '../util/events'
import { OPTIONS, readAttribute, readAttributes, spellingsOf } from './attributes'
import { behavioursFor, RESTART_OPTIONS, withDefaults } from './behaviours'
import { reflect } from './reflect'

const NAME = 'snappy-paginator'

/** Properties whose values cannot be attributes, mapped to the option that each sets. */
const PROPERTY_ONLY_OPTIONS = {
  scrollFunction: 'scrollTo',
  jumpTo: 'jumpTo',
  canPaginate: 'canPaginate',
  onRefuse: 'onRefuse',
  labels: 'labels',
}

function createClass(): CustomElementConstructor {
  return class SnappyPaginator extends HTMLElement {
    static observedAttributes = OPTIONS.flatMap(spellingsOf)

    // The pager is kept when the element moves in the DOM, to preserve the page and the visitor's
    // choices, such as stopping autoplay.
    #pager: InternalPager | undefined
    #propertyOptions: RootOptions = {}
    #attachment = createCleanupSlot()

    static {
      const define = (
        name: string,
        accessors: PropertyDescriptor & ThisType<SnappyPaginator>,
      ): void => {
        Object.defineProperty(this.prototype, name, { configurable: true, ...accessors })
      }
      for (const option of OPTIONS) {
        define(option, {
          get() {
            if (option === 'page') return this.#pager?.page ?? 0
            if (option in this.#propertyOptions) return this.#propertyOptions[option]
            // `scrollBy` is also a native element method, so reading it must return that method.
            if (option === 'scrollBy') return Reflect.get(HTMLElement.prototype, option) as unknown
            return option === 'autoplay'
              ? readAttributes(this).autoplay
              : readAttribute(this, option)
          },
          set(value) {
            if (option === 'hash') this.#setAdapter(value as RootOptions['hash'])
            reflect(this, option, value)
          },
        })
      }
      for (const [name, option] of Object.entries(PROPERTY_ONLY_OPTIONS)) {
        define(name, {
          get() {
            return this.#propertyOptions[option]
          },
          set(value) {
            if (this.#propertyOptions[option] === (value ?? undefined)) return
            this.#propertyOptions[option] = value ?? undefined
            if (this.#pager?.running) this.update()
          },
        })
      }
    }

    get pageId(): string | undefined {
      return this.#pager?.pageId
    }

    get numPages(): number {
      return this.#pager?.numPages ?? 0
    }

    get canPrev(): boolean {
      return this.#pager?.canPrev ?? false
    }

    get canNext(): boolean {
      return this.#pager?.canNext ?? false
    }

    get progress(): number {
      return this.#pager?.progress ?? 0
    }

    get isDragging(): boolean {
      return this.#pager?.isDragging ?? false
    }

    get isPlaying(): boolean {
      return this.#pager?.isPlaying ?? false
    }

    get isPaused(): boolean {
      return this.#pager?.isPaused ?? false
    }

    get stepIndex(): number {
      return this.#pager?.stepIndex ?? 0
    }

    get numSteps(): number {
      return this.#pager?.numSteps ?? 0
    }

    connectedCallback(): void {
      // A property that was set before the upgrade hides the accessor.
      for (const name of [...OPTIONS, ...Object.keys(PROPERTY_ONLY_OPTIONS)]) {
        if (!Object.hasOwn(this, name)) continue
        const value: unknown = Reflect.get(this, name)
        Reflect.deleteProperty(this, name)
        Reflect.set(this, name, value)
      }
      this.update()
    }

    disconnectedCallback(): void {
      this.destroy()
    }

    attributeChangedCallback(name: string, before: string | null, after: string | null): void {
      const pager = this.#pager
      // Setting `page` to the same value still navigates, because the visitor may have left that
      // page.
      if (!pager || (before === after && name !== 'page')) return
      const wasRunning = pager.running !== null
      if (RESTART_OPTIONS.includes(name)) this.destroy()
      // The other layout groups items differently, so keep the page index instead of following an
      // item.
      if (name === 'fullpage' || name === 'sections')
        this.#pager = createUncontrolledPager({ page: pager.page })
      const page = name === 'page' ? (readAttribute(this, name) as number | undefined) : undefined
      if (wasRunning) this.#refresh(page)
      else configure(pager, pager.options, page)
    }

    /** `hash` may be an adapter object, which cannot be stored in an attribute. */
    #setAdapter(value: RootOptions['hash'] | null): void {
      if (value && typeof value === 'object') this.#propertyOptions.hash = value
      else delete this.#propertyOptions.hash
      if (this.#pager?.running) this.update()
    }

    #refresh(page?: number): void {
      if (!this.isConnected) return
      const options = withDefaults({ ...readAttributes(this), ...this.#propertyOptions })
      if (this.#pager) configure(this.#pager, options, page)
      const pager = (this.#pager ??= createUncontrolledPager(options))
      if (!pager.running)
        this.#attachment.put(
          attach(pager, this, [...standardBehaviours(options), ...behavioursFor(options, true)]),
        )
    }

    update(): void {
      this.#refresh()
    }

    destroy(): void {
      this.#attachment.clear()
    }

    next(): void {
      this.#pager?.next()
    }

    prev(): void {
      this.#pager?.prev()
    }

    goTo(page: number | PageName | Element, options?: GoToOptions): void {
      this.#pager?.goTo(page, options)
    }

    setPlaying(isPlaying: boolean): void {
      this.#pager?.setPlaying?.(isPlaying)
    }

    setPaused(isPaused: boolean): void {
      this.#pager?.setPaused?.(isPaused)
    }

    on(type: PaginatorEventType, listener: (detail: PaginatorEventDetail) => void): Cleanup {
      return listenTo(this, type, listener)
    }
  }
}

/** Registers the element, unless it is already defined or custom elements are not available. */
export function defineElement(): void {
  if (supports(globalThis, 'customElements') && !customElements.get(NAME))
    customElements.define(NAME, createClass())
}
