export interface ThumbsOptions {
  /** Makes this paginator a strip of thumbnails for the paginator with this `id`, with one child for each page. Default: none. */
  thumbs?: string
}
