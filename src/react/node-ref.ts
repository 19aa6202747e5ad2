import { useState } from 'react'

/** A callback ref that fits any element type, and can also be read as `ref.current`. */
export type NodeRef = ((node: Element | null) => void) & { readonly current: HTMLElement | null }

/** Returns a stable ref that calls `onChange` with the element on attach, and null on detach. */
export function useNodeRef(onChange: (node: HTMLElement | null) => void): NodeRef {
  const [ref] = useState(() => {
    const set = (node: Element | null): void => {
      callable.current = node as HTMLElement | null
      onChange(callable.current)
    }
    const callable = Object.assign(set, { current: null as HTMLElement | null })
    return callable
  })
  return ref
}
