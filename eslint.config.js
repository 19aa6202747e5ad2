import js from '@eslint/js'
import hooks from 'eslint-plugin-react-hooks'
import globals from 'globals'
import ts from 'typescript-eslint'

const react = {
  group: ['react', 'react/*', 'react-dom'],
  message: 'Only hoc/ and src/react/ use React.',
}

/** Imports run one way: each folder names the folders above it, which it must not reach. */
const layer = (files, above, ...more) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: `/(${above.join('|')})/`, message: 'See docs/architecture.md for the layers.' },
          ...more,
        ],
      },
    ],
  },
})
const adapters = ['hoc', 'react', 'element', 'dom']

export default ts.config(
  { ignores: ['**/dist', '**/node_modules', 'storybook-static', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.jest } },
    plugins: { 'react-hooks': hooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': ['error', { additionalHooks: 'useCommitEffect' }],
    },
  },
  layer(['src/react/**'], ['hoc', 'element', 'dom']),
  layer(['src/element/**', 'element.ts'], ['hoc', 'react'], react),
  layer(['src/dom/**', 'core.ts', 'effects.ts'], ['hoc', 'react', 'element'], react),
  layer(['src/{behaviours,effects,presets}/**'], adapters, react),
  layer(['src/pager/**'], [...adapters, 'behaviours'], react),
  layer(['src/{wheel,layout,motion,util}/**'], [...adapters, 'behaviours', 'pager'], react),
)
