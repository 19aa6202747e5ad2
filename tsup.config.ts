import { defineConfig, type Options } from 'tsup'

/**
 * Internal property names, which the build shortens to one letter. Only add to the end:
 * separately bundled copies of the package read each other's pagers.
 */
const INTERNAL = `
  layout pages setScrolling isAnimating pausedUntil isHeld canLoop aim locate showsWhole findItems tall onWrite remeasure relay stay
  boxes view range padBefore padAfter lap offsets spans facing
  pager preview adopt describe css
`
  .trim()
  .split(/\s+/)

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'

const shorten: Options['esbuildOptions'] = (options) => {
  options.mangleProps = new RegExp(`^(${INTERNAL.join('|')})$`)
  options.mangleCache = Object.fromEntries(INTERNAL.map((name, i) => [name, LETTERS[i]]))
}

export default defineConfig([
  {
    // `eased` is an entry only to get a file of its own: `scroll` is CommonJS, and a bundler can
    // drop it only along with the file that imports it.
    entry: {
      index: 'index.ts',
      core: 'core.ts',
      effects: 'effects.ts',
      element: 'element.ts',
      eased: 'src/motion/eased.ts',
    },
    format: ['esm', 'cjs'],
    target: 'es2022',
    dts: !process.env.FAST && {
      entry: ['index.ts', 'core.ts', 'effects.ts', 'element.ts'],
      compilerOptions: { stripInternal: true },
    },
    esbuildOptions: shorten,
    // Folds the named constants in, which a user's bundler would keep. The output stays readable.
    minify: 'terser',
    terserOptions: {
      ecma: 2020,
      compress: {
        passes: 3,
        inline: 0,
        reduce_funcs: false,
        directives: false,
        lhs_constants: false,
      },
      mangle: false,
      format: { beautify: true, preserve_annotations: true },
    },
  },
  {
    entry: { 'snappy-paginator': 'script.ts' },
    format: 'iife',
    target: 'es2022',
    outExtension: () => ({ js: '.js' }),
    env: { NODE_ENV: 'production' },
    esbuildOptions: shorten,
    minify: 'terser',
  },
])
