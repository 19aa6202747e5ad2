import type { StoryObj } from '@storybook/react-vite'
import type { ComponentType, ReactElement, ReactNode } from 'react'
import demoCss from '../demo.css?raw'

interface Heading {
  title: string
  hint: string
}

/** A titled page around a small example. */
export function Stage({ title, hint, children }: Heading & { children: ReactNode }): ReactElement {
  return (
    <main className="stage">
      <header>
        <h1>{title}</h1>
        <p className="muted">{hint}</p>
      </header>
      {children}
    </main>
  )
}

/** The rules of the demo's sheet for the classes that a source uses, with their keyframes. */
function cssFor(source: string): string {
  const used = new Set(
    [...source.matchAll(/className="(.*?)"/g)].flatMap(([, names]) => names.split(' ')),
  )
  const blocks = demoCss.replace(/\/\*.*?\*\//gs, '').match(/^\S.*?^}$/gms) ?? []
  const namesIn = (block: string): string[] =>
    [...block.matchAll(/(?:\.|@keyframes )([a-z][\w-]*)/g)].map(([, name]) => name)
  return blocks
    .filter((block) => block.startsWith(':root') || namesIn(block).some((name) => used.has(name)))
    .join('\n')
}

/** Makes a story of an example, with its source and its CSS in the Code panel. */
export const storyOf = (Example: ComponentType, source: string, heading?: Heading): StoryObj => ({
  render: () =>
    heading ? (
      <Stage {...heading}>
        <Example />
      </Stage>
    ) : (
      <Example />
    ),
  parameters: {
    controls: { disable: true },
    docs: {
      source: {
        language: 'tsx',
        code: `${source}\n/* For your style sheet:\n\n${cssFor(source)}\n*/`,
      },
    },
  },
})
