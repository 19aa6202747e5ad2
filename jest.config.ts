import type { Config } from 'jest'

const config: Config = {
  testEnvironment: 'jsdom',
  roots: ['<rootDir>/test/unit'],
  restoreMocks: true,
  moduleNameMapper: { '^(.+\\.css)\\?inline$': '$1' },
  transform: {
    '\\.css$': '<rootDir>/test/support/css-transform.cjs',
    '\\.tsx?$': ['ts-jest', { tsconfig: { module: 'CommonJS', rootDir: '.' } }],
  },
}

export default config
