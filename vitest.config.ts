import { availableParallelism } from 'node:os'
import { delimiter } from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const root = fileURLToPath(new URL('.', import.meta.url))
const generated = ['**/node_modules/**', '**/dist/**', '.tools/**', '.git/**']
const slow = '**/*.slow.test.ts'
const packaging = 'test/packaging/**/*.test.ts'

export default defineConfig({
  resolve: {
    alias: [
      { find: /^tiercache$/, replacement: `${root}src/index.ts` },
      { find: /^@tiercache\/core\/adapter$/, replacement: `${root}packages/core/src/adapter.ts` },
      { find: /^@?tiercache\/(\w+)$/, replacement: `${root}packages/$1/src/index.ts` },
    ],
  },
  test: {
    testTimeout: 20_000,
    hookTimeout: 30_000,
    // Tests mostly wait for servers, so a small machine gains from a second worker too.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Lets an editor's test runner find the Redis that `npm test` has fetched.
    env: { PATH: `${root}.tools/bin${delimiter}${process.env.PATH}` },
    projects: [
      {
        extends: true,
        test: { name: 'quick', include: ['**/*.test.ts'], exclude: [...generated, slow, packaging] },
      },
      {
        extends: true,
        test: { name: 'slow', include: [slow], exclude: generated, testTimeout: 60_000, hookTimeout: 60_000 },
      },
      {
        extends: true,
        test: { name: 'package', include: [packaging], testTimeout: 300_000, hookTimeout: 600_000 },
      },
    ],
  },
})
