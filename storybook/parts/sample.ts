// Makes an example's source into one file that runs wherever it is pasted.
// Storybook and the docs site both use it.

const NAMED_IMPORT = /^import (type )?\{([^}]*)\} from '([^']+)'\n/gm

/** The rules of the demo's sheet for plain tags and for the classes that a source uses. */
function cssFor(source: string, demoCss: string): string {
  const used = new Set(
    [...source.matchAll(/className="(.*?)"/g)].flatMap(([, names]) => names.split(' ')),
  )
  const blocks = demoCss.replace(/\/\*.*?\*\//gs, '').match(/^\S.*?^}$/gms) ?? []
  const namesIn = (block: string): string[] =>
    [...block.matchAll(/(?:\.|@keyframes )([a-z][\w-]*)/g)].map(([, name]) => name)
  const isUsed = (names: string[]): boolean => !names.length || used.has(names[0])
  return blocks.filter((block) => isUsed(namesIn(block))).join('\n')
}

/** Joins modules that import each other, with one import for each package. */
function join(sources: string[]): string {
  if (sources.length === 1) return sources[0]
  const text = sources.join('\n')
  const names = new Map<string, Set<string>>()
  for (const [, type = '', list, from] of text.matchAll(NAMED_IMPORT)) {
    const added = list
      .split(',')
      .map((name) => name.trim())
      .filter(Boolean)
      .map((name) => type + name)
    if (!from.startsWith('.')) names.set(from, new Set([...(names.get(from) ?? []), ...added]))
  }
  const imports = [...names].map(
    ([from, set]) => `import { ${[...set].join(', ')} } from '${from}'\n`,
  )
  return imports.join('') + text.replace(NAMED_IMPORT, '')
}

/** The last source exports the example as its default. `site` is the URL that has its pictures. */
export function toSample(sources: string[], demoCss: string, site: string): string {
  const source = join(sources)
  const [, name] = /export default function (\w+)/.exec(source) ?? []
  const example = source
    .replace('export default ', '')
    .replace(/(?<=["`])(?=pictures\/|snow\.webm)/g, site)
  return `${example}
export default function App() {
  return (
    <>
      <style>{css}</style>
      <${name} />
    </>
  )
}

const css = \`
${cssFor(source, demoCss)}
\`
`
}

/** Moves the rules of an example's own style sheet into the `css` string at the end of its sample. */
export const addCss = (sample: string, css: string): string =>
  sample.replace(/^import '\.\/\w+\.css'\n/m, '').replace(/`\n$/, (end) => css + end)
