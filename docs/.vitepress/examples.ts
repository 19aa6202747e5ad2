// The site's live examples. Paths are relative to the repository's root, where npm runs scripts.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { addCss, toSample } from '../../storybook/parts/sample'

export interface Example {
  name: string
  file: string
  title: string
  hint: string
  /** The example is a whole page with its own heading, and not one component. */
  isPage: boolean
  /** The example opens a dialog, which needs more room than the content around it. */
  hasDialog: boolean
}

const read = (file: string): string => readFileSync(file, 'utf8')

/** Each example takes its title and its hint from its line in `docs/examples.md`. */
export function readExamples(): Example[] {
  const lines = [...read('docs/examples.md').matchAll(/^- \[(.+?)\]\(\.\.\/(.+?)\): (.+)$/gm)]
  const files = readdirSync('storybook/examples')
    .filter((name) => name.endsWith('.tsx'))
    .map((name) => `storybook/examples/${name}`)
  return [...files, 'storybook/parts/WheelInspector.tsx'].map((file) => {
    const name = posix.basename(file, '.tsx')
    const [, title = name, , hint = ''] = lines.find((line) => line[2] === file) ?? []
    const source = read(file)
    return {
      name,
      file,
      title,
      hint: hint.replaceAll('`', ''),
      isPage: /<main\b|role="main"/.test(source),
      hasDialog: source.includes('<dialog'),
    }
  })
}

/** A file and the local files that it imports, each after its own imports. */
function withImports(file: string): string[] {
  const imported = [...read(file).matchAll(/(?:from|^import) '(\.[^']+)'/gm)].flatMap(([, path]) =>
    ['', '.ts', '.tsx'].map((end) => posix.join(file, '..', path + end)).filter(existsSync),
  )
  return [...new Set([...imported.flatMap(withImports), file])]
}

/** The example as one file that includes its CSS. `site` is the URL that has its pictures. */
export function sampleOf({ file }: Example, site: string): string {
  const files = withImports(file)
  const sheets = files.filter((path) => path.endsWith('.css'))
  const modules = files.filter((path) => !sheets.includes(path))
  const sample = toSample(modules.map(read), read('storybook/demo.css'), site)
  return sheets.map(read).reduce((code, css) => addCss(code, css), sample)
}
