import { expect, test } from 'vitest'
import type { CallKind } from './kinds.ts'
import { SABOTAGES } from './sabotage.ts'
import { simulate } from './simulate.ts'

const SEEDS = 100
const TIMEOUT = 120_000
/** Mostly leases. A drawn scenario has few, if any. */
const calls: CallKind[] = [
  'lease',
  'lease',
  'lease',
  'load',
  'get',
  'put',
  'evict',
  'evictTags',
  'clear',
  'transaction',
]

test('every guarantee holds among hosts that lease', { timeout: TIMEOUT }, async () => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const { violations } = await simulate(seed, { scenario: { calls } })
    expect(violations, `seed ${seed}`).toEqual([])
  }
})

test('the checker catches a fill that is taken after a write', { timeout: TIMEOUT }, async () => {
  const details: string[] = []
  for (let seed = 1; seed <= SEEDS && !details.some((one) => one.startsWith('the fill of')); seed++) {
    const scenario = { calls, faults: [], storeEntries: undefined }
    const { violations } = await simulate(seed, { scenario, sabotage: SABOTAGES.ignoredLeases })
    details.push(...violations.map(({ detail }) => detail))
  }
  expect(details).toContainEqual(expect.stringMatching(/^the fill of v\d+ gave true/))
})

test.each([10299, 20900])(
  'a slow release counts against the wait of who takes over: seed %i',
  async (seed) => {
    expect((await simulate(seed)).violations).toEqual([])
  },
)
