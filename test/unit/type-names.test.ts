/** @jest-environment node */
// Checks what an editor shows for a component that a HOC returns: its type on hover, and the error
// for a wrong prop.
import { join } from 'node:path'
import ts from 'typescript'

const ROOT = join(__dirname, '../..')

/** Each expression, and the props in the `Paginator<...>` type that it should have. */
const HOVERS = [
  ['withEffects(withLoop(FullPage))', 'FullPageProps & EffectsOptions'],
  ['withPaginationState(SnappyScrollPaginator)', 'SnappyScrollPaginatorProps & StartOptions'],
  [
    'withPaginationState(withScrollTo(SnappyScrollPaginator))',
    'SnappyScrollPaginatorProps & ScrollingOptions & SizingOptions & StartOptions',
  ],
  ['withBehaviour<Extra>(() => {})(withLoop(Carousel))', 'CarouselProps & Extra'],
  ['withBehaviour(() => {})(Carousel)', 'CarouselProps'],
  [
    'withEffects(withVirtualPages(withLoop(FullPage)))',
    'Omit<FullPageProps, "children" | "numPages"> & VirtualPagesProps & EffectsOptions',
  ],
]

const IMPORTS = `
import * as React from 'react'
import {
  Carousel, FullPage, SnappyScrollPaginator, withBehaviour, withEffects, withLoop,
  withPaginationState, withScrollTo, withVirtualPages,
  type Extended, type FullPageProps, type Hoc, type Paginator,
} from 'snappy-scroll-paginator'
interface Extra { extra?: number }
`

/** Other ways to use the HOCs and their types, all of which must compile. */
const USAGE = `
interface OwnProps {
  label: string
  page: number
  onPaginate: (page: number) => void
  onMount: (el: HTMLDivElement) => void
  mayPaginate: boolean
}
const divRef = React.createRef<HTMLDivElement>()
${Object.entries({
  Plain: '(props: OwnProps) => null',
  Forwarding: 'React.forwardRef<HTMLDivElement, OwnProps>(() => null)',
  OtherRef: 'React.forwardRef<HTMLUListElement, OwnProps>(() => null)',
  RefProp: '(props: OwnProps & { ref: React.Ref<HTMLUListElement> }) => null',
  Memo: 'React.memo((props: OwnProps) => null)',
  Class: 'class extends React.Component<OwnProps> {}',
})
  .map(
    ([name, component]) => `
const ${name} = ${component}
const Scrolling${name} = withScrollTo(withLoop(${name}))
const Stateful${name} = withPaginationState(${name})
;<Scrolling${name} label="a" ref={divRef} />
;<Stateful${name} label="a" onMount={() => {}} mayPaginate />
// @ts-expect-error The label is still required.
;<Scrolling${name} />
// @ts-expect-error Only withScrollTo supplies onMount and mayPaginate.
;<Stateful${name} label="a" />`,
  )
  .join('')}

const NoProps = withScrollTo(() => null)
;<NoProps pageSize={1} />
const Memoised = withEffects(React.memo(FullPage))
;<Memoised hash ref={divRef} />
const Explicit = withScrollTo<OwnProps>(Plain)
;<Explicit label="a" />

declare function pipe<A, B, C>(first: (a: A) => B, second: (b: B) => C): (a: A) => C
const Piped = pipe(withLoop, withEffects)(FullPage)
;<Piped hash onProgress={(progress) => progress.toFixed()} />

const withExtra: Hoc<Extra> = (Component) => withBehaviour<Extra>()(Component)
const Annotated: Paginator<Extended<FullPageProps, Extra>> = withExtra(FullPage)
interface MoreProps extends Extended<OwnProps, Extra, 'page'> {}

function annotate<P extends object>(Inner: React.ComponentType<P>): Paginator<Extended<P, Extra>> {
  return withExtra(Inner)
}
function render<P extends object>(Inner: React.ComponentType<P>, props: P) {
  const Wrapped = withExtra(Inner)
  return <Wrapped {...props} extra={1} />
}
function provide<P extends object>(Inner: Paginator<P>, props: Extended<P, Extra>) {
  const Wrapped = withExtra(Inner)
  return <Wrapped {...props} />
}
function read<P extends { label: string }>(props: Extended<P, Extra>) {
  return [props.extra?.toFixed(), props.label.length]
}
`

const pathOf = (name: string): string => join(ROOT, `${name}.tsx`).replaceAll('\\', '/')
const sources = new Map([
  [pathOf('usage'), IMPORTS + USAGE],
  ...HOVERS.map(([expression], i): [string, string] => [
    pathOf(`hover-${i}`),
    `${IMPORTS}export const Wrapped = ${expression}\n;<Wrapped wrongProp />`,
  ]),
])

/** Compiles `sources`, which exist only in memory, with the project's compiler options. */
function createProgram(): ts.Program {
  const config: unknown = ts.readConfigFile(join(ROOT, 'tsconfig.json'), (path) =>
    ts.sys.readFile(path),
  ).config
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT)
  const host = ts.createCompilerHost(options)
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path)
  const declarations = fileNames.filter((path) => path.endsWith('.d.ts'))
  return ts.createProgram([...sources.keys(), ...declarations], options, host)
}

const program = createProgram()

function fileOf(name: string): ts.SourceFile {
  const file = program.getSourceFile(pathOf(name))
  if (!file) throw new Error(`${name} was not compiled.`)
  return file
}

const errorsIn = (file: ts.SourceFile): string[] =>
  [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'),
  )

const utilityTypesIn = (text: string): string[] => text.match(/\b(Omit|Pick|Extract)</g) ?? []

describe.each(HOVERS.map(([expression, props], i) => ({ expression, props, i })))(
  '$expression',
  ({ props, i }) => {
    const file = fileOf(`hover-${i}`)

    test('has a type that lists its props by name', () => {
      const checker = program.getTypeChecker()
      const [{ name }] = file.statements.filter(ts.isVariableStatement)[0].declarationList
        .declarations
      const type = checker.getTypeAtLocation(name)
      const printed = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)
      expect(printed).toBe(`Paginator<${props}>`)
    })

    test('names a wrong prop in a readable error', () => {
      const errors = errorsIn(file)
      expect(errors).toEqual([expect.stringContaining("Property 'wrongProp' does not exist")])
      for (const line of errors[0].split('\n'))
        expect(utilityTypesIn(line)).toEqual(utilityTypesIn(props))
    })
  },
)

test("a user's own components, generic wrappers and piped HOCs compile", () => {
  expect(errorsIn(fileOf('usage'))).toEqual([])
})
