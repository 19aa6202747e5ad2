import { useState } from 'react'

/** A ref for any element, which can be read as `ref.current` too. */
export type NodeRef = ((node: Element | null) => void) & { readonly current: HTMLElement | null }

/** Makes a lasting ref that calls `onChange` with each element that it gets, and with null. */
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
