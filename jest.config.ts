import type { Config } from 'jest'

const config: Config = {
  testEnvironment: 'jsdom',
  roots: ['<rootDir>/test/unit'],
  restoreMocks: true,
  transform: {
    '\\.tsx?$': ['ts-jest', { tsconfig: { module: 'CommonJS', rootDir: '.' } }],
  },
}

export default config
