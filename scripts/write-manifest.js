// Writes dist/custom-elements.json, from which editors complete the element's attributes.
import { buildSync } from 'esbuild'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'

const [{ text }] = buildSync({
  entryPoints: ['src/element/attributes.ts'],
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles
const { KINDS, attributeOf } = await import(`data:text/javascript,${encodeURIComponent(text)}`)

const read = (path) => readFileSync(`src/${path}.ts`, 'utf8')
const declarations =
  readdirSync('src', { recursive: true })
    .filter((path) => path.endsWith('options.ts'))
    .map((path) => read(path.replace('.ts', '')))
    .join('') + read('element/types')

/** The doc comment of an option or a member. */
const describe = (name) =>
  new RegExp(`/\\*\\* (.*) \\*/\\n +(?:readonly )?${name}[?:(]`).exec(declarations)?.[1]

function typeOf(option) {
  const types = {
    true: 'boolean',
    false: 'boolean',
    number: 'number',
    length: 'string',
    id: 'string',
  }
  return {
    text: [...new Set(KINDS[option].split('|').map((word) => types[word] ?? `'${word}'`))].join(
      ' | ',
    ),
  }
}

const options = Object.keys(KINDS).map((name) => ({
  name,
  type: typeOf(name),
  description: describe(name),
}))
const member = (kind, more) => (name) => ({ kind, name, description: describe(name), ...more })
const events = /PaginatorEventType =([^]*?)\n\n/.exec(read('dom/dispatching'))[1].match(/\w+/g)

const element = {
  kind: 'class',
  name: 'SnappyPaginatorElement',
  tagName: 'snappy-paginator',
  customElement: true,
  description:
    'A gallery, or with `fullpage` or `sections` a section pager. Each child is an item.',
  attributes: options.map((option) => ({
    ...option,
    name: attributeOf(option.name),
    fieldName: option.name,
  })),
  members: [
    ...options.map((option) => ({
      kind: 'field',
      ...option,
      attribute: attributeOf(option.name),
      reflects: true,
    })),
    ...['scrollFunction', 'jumpTo', 'canPaginate', 'onRefuse', 'labels'].map(member('field')),
    ...[
      'pageId',
      'numPages',
      'canPrev',
      'canNext',
      'progress',
      'isDragging',
      'isPlaying',
      'isPaused',
      'stepIndex',
      'numSteps',
    ].map(member('field', { readonly: true })),
    ...['next', 'prev', 'goTo', 'setPlaying', 'setPaused', 'on', 'update', 'destroy'].map(
      member('method'),
    ),
  ],
  events: events.map((name) => ({ name, type: { text: 'CustomEvent<PaginatorEventDetail>' } })),
  cssProperties: ['items-per-page', 'gap', 'scroll-padding'].map((name) => ({
    name: `--snappy-${name}`,
  })),
}
const definition = {
  kind: 'custom-element-definition',
  name: element.tagName,
  declaration: { name: element.name },
}
const module = {
  kind: 'javascript-module',
  path: 'dist/element.js',
  declarations: [element],
  exports: [definition],
}
writeFileSync(
  'dist/custom-elements.json',
  JSON.stringify({ schemaVersion: '2.1.0', modules: [module] }, null, 2),
)
