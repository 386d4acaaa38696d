import type { TestProjectConfiguration } from 'vitest/config'

const ignored = ['**/node_modules/**', '**/dist/**']
const endToEnd = '**/*.e2e.test.ts'

export default [
  {
    extends: true,
    test: { name: 'node', include: ['**/*.test.ts'], exclude: [...ignored, endToEnd] },
  },
  {
    extends: true,
    test: { name: 'dom', include: ['**/*.test.tsx'], exclude: ignored, environment: 'jsdom' },
  },
  {
    extends: true,
    test: {
      name: 'types',
      include: [],
      typecheck: {
        enabled: true,
        only: true,
        include: ['packages/*/src/**/*.test-d.ts'],
        tsconfig: 'tsconfig.type-tests.json',
      },
    },
  },
  {
    // Browsers, child processes and installs: one file at a time, after the rest.
    extends: true,
    test: {
      name: 'e2e',
      include: [endToEnd],
      exclude: ignored,
      fileParallelism: false,
      sequence: { groupOrder: 1 },
      testTimeout: 120_000,
      hookTimeout: 300_000,
    },
  },
] satisfies TestProjectConfiguration[]
