export interface PinOptions {
  /** When false, the document scrolls past the paginator as if it had no pin. Default: true. */
  pin?: boolean
}
