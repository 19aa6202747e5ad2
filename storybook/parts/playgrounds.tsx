import type { StoryObj } from '@storybook/react-vite'
import {
  AutoplayButton,
  Carousel,
  Dots,
  FullPage,
  NextButton,
  PaginatorProvider,
  PrevButton,
  type CarouselProps,
  type FullPageProps,
} from 'snappy-scroll-paginator'
import { Stage } from './story'

const PICTURES = [0, 1, 2, 3, 4, 5, 6, 7, 8]

const oneOf = (...options: unknown[]): object => ({ control: 'inline-radio', options })
const range = (min: number, max: number, step: number): object => ({
  control: { type: 'range', min, max, step },
})

/** Shows the component with the props that the controls have set. */
function sourceOf(name: string, children: string): object {
  const transform = (_: string, { args }: { args: object }): string => {
    const props = Object.entries(args).map(
      ([prop, value]) => `    ${prop}={${JSON.stringify(value)}}\n`,
    )
    return `import { ${name} } from 'snappy-scroll-paginator'\n\nexport default () => (\n  <${name}\n${props.join('')}  >\n${children}\n  </${name}>\n)`
  }
  return { docs: { source: { language: 'tsx', type: 'dynamic', transform } } }
}

const SHARED = {
  scrollDuration: 250,
  scrollPause: 0,
  interruptible: true,
  releaseAtEdges: true,
  keyboard: true,
  mayPaginate: true,
  isEnabled: true,
}
const SHARED_TYPES = {
  axis: oneOf('x', 'y'),
  wheelAxis: oneOf('same', 'both'),
  scrollDuration: range(0, 2000, 50),
  scrollPause: range(0, 2000, 50),
}

export const fullPagePlayground: StoryObj<FullPageProps> = {
  args: { axis: 'y', wheelAxis: 'same', loop: false, hash: false, ...SHARED },
  argTypes: { ...SHARED_TYPES, loop: oneOf(false, 'wrap'), hash: oneOf(false, 'replace', 'push') },
  parameters: sourceOf(
    'FullPage',
    '    <section id="one">One</section>\n    <section id="two">Two</section>',
  ),
  render: (props) => (
    <FullPage role="main" {...props}>
      {PICTURES.slice(0, 5).map((i) => (
        <section key={i} id={`section-${i + 1}`} className="section hero">
          <img className="scene" src={`pictures/${i}.svg`} alt="" />
          <p className="eyebrow">Change the props in the Controls panel</p>
          <h1>Section {i + 1}</h1>
        </section>
      ))}
      <Dots />
    </FullPage>
  ),
}

export const carouselPlayground: StoryObj<CarouselProps> = {
  args: {
    itemsPerPage: 3,
    gap: 16,
    scrollPadding: 0,
    align: 'start',
    scrollBy: 'page',
    containScroll: true,
    snap: true,
    loop: false,
    autoplay: 0,
    pauseOnHover: true,
    stopOnInteraction: false,
    drag: true,
    selectOnClick: false,
    axis: 'x',
    wheelAxis: 'same',
    ...SHARED,
  },
  argTypes: {
    ...SHARED_TYPES,
    itemsPerPage: range(1, 6, 0.1),
    gap: range(0, 64, 4),
    scrollPadding: range(0, 160, 8),
    autoplay: range(0, 6000, 500),
    align: oneOf('start', 'center', 'end'),
    scrollBy: oneOf('page', 'item'),
    loop: oneOf(false, 'wrap', 'infinite'),
  },
  parameters: sourceOf(
    'Carousel',
    '    <div>One</div>\n    <div>Two</div>\n    <div>Three</div>\n    <div>Four</div>',
  ),
  render: (props) => (
    <Stage title="Playground" hint="Change the props in the Controls panel.">
      <PaginatorProvider>
        <Carousel className="tall" {...props}>
          {PICTURES.map((i) => (
            <div key={i} className="slide rounded">
              <img className="scene" src={`pictures/${i}.svg`} alt="" />
              <h2>{i + 1}</h2>
            </div>
          ))}
        </Carousel>
        <div className="bar">
          {!!props.autoplay && <AutoplayButton />}
          <PrevButton />
          <Dots />
          <NextButton />
        </div>
      </PaginatorProvider>
    </Stage>
  ),
}
