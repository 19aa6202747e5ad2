/** What lies behind these elements takes no input. */
export const MODAL = 'dialog,[aria-modal=true]'

/** Input inside these elements never reaches a paginator around them. */
export const EXEMPT = MODAL + ',[data-paginator-ignore]'

/** Fields, editors and players use keys and drags themselves. */
export const isInControl = (node: Element): boolean =>
  node.matches(`${EXEMPT},input,select,[controls],:read-write`)

/** The elements that an event passed before it reached `root`, innermost first. */
export const pathWithin = (event: Event, root: Element): HTMLElement[] => {
  const path = event.composedPath() as HTMLElement[]
  return path.slice(0, path.indexOf(root as HTMLElement)).filter((node) => node.matches)
}
