import type { StoryObj } from '@storybook/react-vite'
import type { ComponentType, ReactElement, ReactNode } from 'react'
import demoCss from '../demo.css?raw'
import { addCss, toSample } from './sample'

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

/** Makes a story of an example, with its source in the Code panel. */
export const storyOf = (
  Example: ComponentType,
  source: string | string[],
  heading?: Heading,
): StoryObj => ({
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
        code: toSample([source].flat(), demoCss, new URL('.', location.href).href),
      },
    },
  },
})

/** The Code panel shows one file, so the example's own rules go into the `css` string at its end. */
export function withCss(story: StoryObj, css: string): StoryObj {
  const { source } = story.parameters!.docs as { source: { code: string } }
  source.code = addCss(source.code, css)
  return story
}
