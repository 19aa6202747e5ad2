import { buildSync, type Plugin } from 'esbuild'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, relative, resolve, sep } from 'node:path'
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

// The core and what both presets need are one module: each seam between modules costs bytes once routes share them.
const [carousel, fullPage] = ['Carousel', 'FullPage'].map((name) =>
  sourcesOf(`hoc/presets/${name}.ts`),
)
const isCore = (path: string): boolean => /^src\/(input|pager|util)\//.test(path)
const shared = carousel.filter((path) => fullPage.includes(path) || isCore(path))
const SHARED_ENTRY = 'node_modules/.cache/snappy-shared.ts'
mkdirSync(dirname(SHARED_ENTRY), { recursive: true })
writeFileSync(
  SHARED_ENTRY,
  shared.map((path) => `export * from ${JSON.stringify(resolve(path))}`).join('\n'),
)

/** Leaves each import of our own an import, with the extension that Node and browsers need. */
const keepModules: Plugin = {
  name: 'keep-modules',
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ path, kind, resolveDir }) => {
      if (kind === 'entry-point') return undefined
      const isShared = shared.some((each) => resolve(each) === resolve(resolveDir, `${path}.ts`))
      const up = relative(resolveDir, '.').replaceAll(sep, '/') || '.'
      return { path: isShared ? `${up}/shared.js` : `${path}.js`, external: true }
    })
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
  // For React, a module for each other source file, so that a bundler gives each route only what it uses.
  {
    ...common,
    entry: sourcesOf('index.ts').filter((path) => !shared.includes(path)),
    format: 'esm',
    dts: { ...dts, entry: 'index.ts' },
    esbuildPlugins: [inlineCss, keepModules],
  },
  { ...common, entry: { shared: SHARED_ENTRY }, format: 'esm' },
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
