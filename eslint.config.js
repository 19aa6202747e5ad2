import js from '@eslint/js'
import hooks from 'eslint-plugin-react-hooks'
import globals from 'globals'
import { readdirSync } from 'node:fs'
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
const CORE = ['input', 'scrolling', 'pager', 'viewport']
const aboveCore = [...adapters, 'presets', 'features']

/** A feature imports no other, but for these, on which it is built. */
const BUILT_ON = { pin: 'placement', sections: 'placement', window: 'placement' }
const feature = (name) =>
  layer([`src/features/${name}/**`], [...adapters, 'presets'], react, {
    regex: `^\\.\\./(?!\\.\\./|${BUILT_ON[name]}/)`,
    message: 'A feature imports only one that it is built on. See docs/architecture.md.',
  })

export default ts.config(
  {
    ignores: [
      '**/dist',
      '**/node_modules',
      'docs/.vitepress/{cache,.temp}',
      'storybook-static',
      'test-results',
    ],
  },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['{src,hoc}/**/*.{ts,tsx}', '{index,core,effects,element,script}.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // Numbers are put in CSS lengths and messages throughout.
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/no-invalid-void-type': ['error', { allowAsThisParameter: true }],
    },
  },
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
  layer(['src/presets/**'], adapters, react),
  ...readdirSync('src/features').map(feature),
  ...CORE.map((name, i) => layer([`src/${name}/**`], [...aboveCore, ...CORE.slice(0, i)], react)),
  layer(['src/{layout,wheel,motion,effects,util}/**'], [...aboveCore, ...CORE], react),
)
