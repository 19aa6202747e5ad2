export interface ThumbsOptions {
  /** Makes it a strip of thumbnails for the paginator with this `id`, one child for each page. */
  thumbs?: string
}
