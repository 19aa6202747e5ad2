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

/** The source files that an entry imports, itself among them. */
function sourcesOf(entry: string): string[] {
  const options = { bundle: true, write: false, metafile: true, format: 'esm' } as const
  const external = ['react', 'scroll', '*?inline']
  return Object.keys(buildSync({ entryPoints: [entry], external, ...options }).metafile.inputs)
}

/** Leaves each import of our own an import, with the extension that Node and browsers need. */
const keepModules: Plugin = {
  name: 'keep-modules',
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path: `${path}.js`, external: true },
    )
  },
}

const common: Options = {
  target: 'es2022',
  sourcemap: true,
  splitting: false,
  esbuildPlugins: [inlineCss],
}
const dts = { compilerOptions: { stripInternal: true } }

/** One readable file, with nothing renamed, that a browser can load with no bundler. */
const single = (name: string): Options => ({
  ...common,
  entry: [`${name}.ts`],
  format: ['esm', 'cjs'],
  noExternal: ['scroll'],
  dts,
})

/** These come minified and with no `process`. Terser's output gzips a twentieth smaller than esbuild's. */
const standalone: Options = {
  minify: 'terser',
  // Without this, the map would describe the code before it was minified.
  terserOptions: { sourceMap: true },
  env: { NODE_ENV: 'production' },
}

export default defineConfig([
  // For React, one module for each source file, so that a bundler gives each route only what it uses.
  {
    ...common,
    entry: sourcesOf('index.ts'),
    format: 'esm',
    dts: { ...dts, entry: 'index.ts' },
    esbuildPlugins: [inlineCss, keepModules],
  },
  { ...common, entry: ['index.ts'], format: 'cjs', dts },
  single('core'),
  single('effects'),
  { ...single('element'), ...standalone },
  {
    ...common,
    ...standalone,
    entry: { 'snappy-paginator': 'script.ts' },
    format: 'iife',
    noExternal: ['scroll'],
    outExtension: () => ({ js: '.js' }),
  },
])
