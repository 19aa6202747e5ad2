export interface MediaOptions {
  /** When false, video and audio are left alone. Default: true. */
  media?: boolean
}
