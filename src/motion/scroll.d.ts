declare module 'scroll' {
  const scroll: {
    top(
      el: { scrollTop: number },
      to: number,
      options: { duration: number; ease?: (progress: number) => number },
      callback: () => void,
    ): () => void
  }
  export default scroll
}
