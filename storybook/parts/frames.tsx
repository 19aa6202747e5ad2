import type { ReactElement, ReactNode } from 'react'
import { Dots, NextButton, PaginatorProvider, PrevButton } from 'snappy-scroll-paginator'

/** A titled page around one paginator and its controls. */
export function Stage({
  title,
  hint,
  children,
}: {
  title: string
  hint: string
  children: ReactNode
}): ReactElement {
  return (
    <main className="stage">
      <header>
        <h1>{title}</h1>
        <p className="muted">{hint}</p>
      </header>
      <PaginatorProvider>{children}</PaginatorProvider>
    </main>
  )
}

export function Bar({ children }: { children?: ReactNode }): ReactElement {
  return (
    <div className="bar">
      {children}
      <PrevButton />
      <Dots />
      <NextButton />
    </div>
  )
}
