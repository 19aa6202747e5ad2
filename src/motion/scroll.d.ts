declare module 'scroll' {
  /** Animates one property of an object, and returns the function that cancels this. */
  type Animate<Property extends string> = (
    target: Record<Property, number>,
    to: number,
    options: { duration: number; ease: (progress: number) => number },
    callback: (error: Error | null) => void,
  ) => () => void

  const scroll: { left: Animate<'scrollLeft'>; top: Animate<'scrollTop'> }
  export default scroll
}
