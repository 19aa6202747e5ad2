const sheets: Record<string, CSSStyleSheet> = {}

/** Adds CSS to the document or shadow root around `el`, once, in a way that any CSP allows. */
export const adoptStyles = (el: Element, css: string): void => {
  const adopted = (el.getRootNode() as Document).adoptedStyleSheets
  // A detached element has no such list, and nor has jsdom, where users test their pages.
  if (!adopted || adopted.includes(sheets[css])) return
  ;(sheets[css] ??= new CSSStyleSheet()).replaceSync(css)
  adopted.push(sheets[css])
}
