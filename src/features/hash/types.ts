import type { Cleanup } from '../../util/events'

/** Where the page's id is kept: in the URL's hash, or by a router. */
export interface UrlStore {
  read(): string
  /** The empty text takes the id off. A correction adds no history entry. It never throws. */
  write(id: string, isCorrection?: boolean): void
  /** Looks for a change that may have come with new options. */
  check?(): void
  stop: Cleanup
}

export interface UrlEvents {
  /** The URL now names something else, or a link to it was followed again. */
  onId(id: string): void
  /** Back or Forward has led to an entry with this id. */
  onReturn(id: string): void
  /** The visitor has gone to this document's URL with no id. */
  onStart(): void
}
