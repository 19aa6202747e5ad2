import type { Cleanup } from '../../util/events'

/** Reads and writes the page's id, either in the URL hash or through a router's adapter. */
export interface UrlStore {
  read(): string
  /** An empty string removes the id. A correction adds no history entry. Never throws. */
  write(id: string, isCorrection?: boolean): void
  /** Checks for a URL change that may have arrived together with new options. */
  check?(): void
  stop: Cleanup
}

export interface UrlEvents {
  /** The id in the URL has changed, or a link to the same id was followed again. */
  onId(id: string): void
  /** Back or Forward has led to a history entry with this id. */
  onReturn(id: string): void
  /** The visitor has navigated to this document's URL without an id. */
  onStart(): void
}
