import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const root = fileURLToPath(new URL('.', import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: /^tiercache$/, replacement: `${root}src/index.ts` },
      { find: /^@tiercache\/core\/adapter$/, replacement: `${root}packages/core/src/adapter.ts` },
      { find: /^@?tiercache\/(\w+)$/, replacement: `${root}packages/$1/src/index.ts` },
    ],
  },
  test: { testTimeout: 20_000, hookTimeout: 30_000 },
})
