export interface HashOptions {
  /** Keeps the page's `id` in the URL. `push` adds a history entry for each page; true is `replace`. Default: off. */
  hash?: boolean | 'replace' | 'push'
}
