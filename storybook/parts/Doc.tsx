import { Markdown } from '@storybook/addon-docs/blocks'
import { useEffect, type ReactElement } from 'react'

/** Turns a link between the files of `docs/` into one between their pages. Other files are not on the site. */
const relink = (text: string): string =>
  text
    .replace(/\]\(([\w-]+)\.md(#[\w-]+)?\)/g, '](?path=/docs/manual-$1--docs$2)')
    .replace(/\[([^\]]+)\]\(\.\.\/[^)]+\)/g, '`$1`')

/** Code blocks are drawn late, and push the heading of a link out of view for about this long. */
const SETTLE_MS = 1500

function holdLinkedHeading(): () => void {
  const show = (): void => document.getElementById(parent.location.hash.slice(1))?.scrollIntoView()
  const observer = new ResizeObserver(show)
  observer.observe(document.body)
  setTimeout(() => observer.disconnect(), SETTLE_MS)
  return () => observer.disconnect()
}

/** A file of `docs/`, as a page of the site. */
export function Doc({ text }: { text: string }): ReactElement {
  useEffect(holdLinkedHeading, [text])
  return <Markdown>{relink(text)}</Markdown>
}
