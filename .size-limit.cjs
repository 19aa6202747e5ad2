// Minified and gzipped, with `scroll` and without React, as a production build has them.
const production = (config) => ({
  ...config,
  format: 'esm',
  define: { 'process.env.NODE_ENV': '"production"' },
})
const budget = (name, path, exported, bytes) => ({
  name,
  path,
  import: exported,
  limit: `${bytes} B`,
  gzip: true,
  modifyEsbuildConfig: production,
})

module.exports = [
  budget(
    'core',
    'dist/index.js',
    '{ Axis, SnappyScrollPaginator, withPaginationState, withScrollTo, animatedScrollTo }',
    5000,
  ),
  budget('FullPage', 'dist/index.js', '{ FullPage }', 8000),
  budget('Carousel', 'dist/index.js', '{ Carousel }', 10000),
  budget('element', 'dist/element.js', '{}', 12000),
]
