// Minified and gzipped, without React, as a production build has them.
// A ceiling only catches accidents: raise it for a sound change.
const production = (config) => ({
  ...config,
  format: 'esm',
  define: { 'process.env.NODE_ENV': '"production"' },
})
const ceiling = (name, path, exported, bytes) => ({
  name,
  path,
  import: exported,
  limit: `${bytes} B`,
  gzip: true,
  modifyEsbuildConfig: production,
})

module.exports = [
  ceiling('stateless', 'dist/index.js', '{ SnappyScrollPaginator }', 14_000),
  ceiling(
    'core',
    'dist/index.js',
    '{ Axis, SnappyScrollPaginator, withPaginationState, withScrollTo, animatedScrollTo }',
    21_500,
  ),
  ceiling('FullPage', 'dist/index.js', '{ FullPage }', 37_000),
  ceiling('SnapSections', 'dist/index.js', '{ SnapSections }', 37_000),
  ceiling('Carousel', 'dist/index.js', '{ Carousel }', 40_500),
  ceiling('element', 'dist/element.js', '{}', 56_500),
]
