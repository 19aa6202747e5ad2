export interface MediaOptions {
  /** When false, the paginator does not play or pause video and audio. Default: true. */
  media?: boolean
}
