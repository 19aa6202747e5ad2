import { defineConfig, type Options } from 'tsup'

/**
 * Internal property names, which the build shortens to one letter. Only add to the end:
 * separately bundled copies of the package read each other's pagers.
 */
const INTERNAL = `
  layout aim lap view pages isFree isHeld boxes range isAnimating offsets setScrolling facing
  padBefore padAfter spans stay locate showsWhole pausedUntil canLoop remeasure tall css
  describe pager onWrite findItems preview adopt relay instance rootSize isStale handed givenName
  observer
`
  .trim()
  .split(/\s+/)

/** One for each name, in the order that was found to compress best. */
const LETTERS = 'eaotsTpynwduvimblcxPNrhSgfMEAHjGBzkOCFDRq'

/** The private CSS variables, `--_*`, which the build shortens to their letter in this list. */
const VARIABLES = 'size items gap pad align lead share height run before after pages'.split(' ')
const VARIABLE = new RegExp(`--_(${VARIABLES.join('|')})\\b`, 'g')

const common: Options = {
  plugins: [
    {
      name: 'shorten-variables',
      renderChunk: (code) => ({
        code: code.replace(VARIABLE, (_, name) => `--_${LETTERS[VARIABLES.indexOf(name)]}`),
      }),
    },
  ],
  target: 'es2022',
  minify: 'terser',
  esbuildOptions(options) {
    options.mangleProps = new RegExp(`^(${INTERNAL.join('|')})$`)
    options.mangleCache = Object.fromEntries(INTERNAL.map((name, i) => [name, LETTERS[i]]))
  },
}

/** Each entry is built alone, so that its constants can be folded in. The output stays readable. */
const library = (name: string, more?: Record<string, string>): Options => ({
  ...common,
  entry: { [name]: `${name}.ts`, ...more },
  format: ['esm', 'cjs'],
  dts: { entry: `${name}.ts`, compilerOptions: { stripInternal: true } },
  terserOptions: {
    ecma: 2020,
    // Inlined functions compress worse after a user's own minifier.
    compress: {
      passes: 3,
      inline: 0,
      reduce_funcs: false,
      directives: false,
      lhs_constants: false,
      unsafe: true,
      unsafe_arrows: true,
      keep_fargs: false,
      pure_getters: true,
    },
    mangle: false,
    format: { beautify: true, preserve_annotations: true },
  },
})

export default defineConfig([
  // `scroll` is CommonJS, so a bundler can drop it only along with the file that imports it.
  // These further entries are there to give that import a file of its own.
  library('index', { eased: 'src/motion/eased.ts', instant: 'src/motion/instant.ts' }),
  library('core', { 'core-eased': 'src/motion/eased.ts', 'core-instant': 'src/motion/instant.ts' }),
  library('effects'),
  // It may be loaded with no bundler, where there is no `process`.
  { ...library('element'), env: { NODE_ENV: 'production' } },
  {
    ...common,
    entry: { 'snappy-paginator': 'script.ts' },
    format: 'iife',
    outExtension: () => ({ js: '.js' }),
    env: { NODE_ENV: 'production' },
  },
])
