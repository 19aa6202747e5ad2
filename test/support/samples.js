import { readFileSync } from 'node:fs'

/** The code sample of a doc that exports a name, so that tests run what users copy. */
export function sampleOf(doc, name) {
  const samples = [...readFileSync(`docs/${doc}.md`, 'utf8').matchAll(/^```tsx?\n([^]*?)^```/gm)]
  const found = samples.find(([, code]) => new RegExp(`export \\w+ ${name}\\b`).test(code))
  if (!found) throw new Error(`No sample in docs/${doc}.md exports ${name}.`)
  return found[1]
}

/** Lets esbuild import such a sample, as `docs:routers#tanStack`. */
export const samples = {
  name: 'samples',
  setup(build) {
    build.onResolve({ filter: /^docs:/ }, ({ path }) => ({
      path: path.slice(5),
      namespace: 'docs',
    }))
    build.onLoad({ filter: /./, namespace: 'docs' }, ({ path }) => ({
      contents: sampleOf(...path.split('#')),
      loader: 'tsx',
      resolveDir: '.',
    }))
  },
}
