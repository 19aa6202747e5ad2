import { buildSync, type Plugin } from 'esbuild'
import { resolve } from 'node:path'
import { defineConfig, type Options } from 'tsup'

/** Turns `import css from './x.css?inline'` into that file's text, minified and with no nesting. */
const inlineCss: Plugin = {
  name: 'inline-css',
  setup(build) {
    build.onResolve({ filter: /\.css\?inline$/ }, ({ path, resolveDir }) => ({
      path,
      namespace: 'inline',
      pluginData: resolve(resolveDir, path.replace('?inline', '')),
    }))
    build.onLoad({ filter: /./, namespace: 'inline' }, ({ pluginData }) => {
      const options = { minify: true, write: false, supported: { nesting: false } } as const
      const [{ text }] = buildSync({ entryPoints: [pluginData], ...options }).outputFiles
      return { contents: text.trim(), loader: 'text' }
    })
  },
}

const common: Options = { target: 'es2022', sourcemap: true, esbuildPlugins: [inlineCss] }

/** Each entry is one readable file, with nothing renamed. Users' bundlers drop what they do not import. */
const library = (name: string): Options => ({
  ...common,
  entry: [`${name}.ts`],
  format: ['esm', 'cjs'],
  splitting: false,
  dts: { compilerOptions: { stripInternal: true } },
})

/** These are meant to be loaded with no bundler, so they come minified and with no `process`. */
const standalone: Options = { minify: true, env: { NODE_ENV: 'production' } }

export default defineConfig([
  library('index'),
  library('core'),
  library('effects'),
  { ...library('element'), ...standalone },
  {
    ...common,
    ...standalone,
    entry: { 'snappy-paginator': 'script.ts' },
    format: 'iife',
    outExtension: () => ({ js: '.js' }),
  },
])
