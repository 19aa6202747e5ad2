/** Any other name is a CSS property. */
export const isAttribute = (name: string): boolean => /^(data-|aria-|role|tabindex)/.test(name)

/** An element that may ask to be told before each `write`, so that it can be restored. */
export type Watched = HTMLElement & { onWrite?: (name: string) => void }

/** Sets an attribute or an inline style. True is the bare attribute; false or nothing removes. */
export const write = (node: Watched, name: string, value?: string | number | boolean): void => {
  node.onWrite?.(name)
  if (!isAttribute(name)) node.style.setProperty(name, (value || '') as string)
  else if (value) node.setAttribute(name, value === true ? '' : (value as string))
  else node.removeAttribute(name)
}
