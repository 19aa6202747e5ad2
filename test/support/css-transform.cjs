// Gives Jest the text of a CSS file, as the build does for `import css from './x.css?inline'`.
exports.process = (css) => ({
  code: `module.exports = { __esModule: true, default: ${JSON.stringify(css)} }`,
})
