import { expect, test } from 'vitest'
import { Ledger } from './ledger.ts'

const page = (fields) => ({ reads: 0, served: [], written: [], stale: [], failed: [], ...fields })

test.each([
  ['an old version within the bound', [7, 1, 4000], 0],
  ['an old version past the bound', [7, 1, 4001], 1],
  ['the written version', [7, 2, 9000], 0],
  ['an old version of another key', [8, 1, 9000], 0],
])("the soak's ledger judges a read of %s, though the write is reported later", (_, read, count) => {
  const ledger = new Ledger()
  ledger.add('a', page({ served: [read] }))
  ledger.add('b', page({ served: [[7, 1, 500]], written: [[7, 2, 1000]] }))
  expect(ledger.judge(3000).stale).toHaveLength(count)
})
