import { expect, test } from 'vitest'
import { type DerivedSabotage, simulateDerived } from './derived.ts'
import { reportOf } from './simulate.ts'

const SEEDS = 100
const TIMEOUT = 120_000

test(`a derived entry is valid only while its inputs are, for ${SEEDS} seeds`, {
  timeout: TIMEOUT,
}, async () => {
  let hits = 0
  for (let seed = 1; seed <= SEEDS; seed++) {
    const run = await simulateDerived(seed)
    expect(run.violations, reportOf(seed, run.violations, true)).toEqual([])
    hits += run.hits
  }
  expect(hits).toBeGreaterThan(SEEDS)
})

/** It keeps the writes of the inputs from the first node, which has not opened their caches. */
function unheardInputs(): DerivedSabotage {
  let nodes = 0
  return {
    bus: (bus) =>
      nodes++ > 0
        ? bus
        : {
            open: (context) =>
              bus.open({
                ...context,
                onMessage: (message) => /^[ab]$/.test(message.cache) || context.onMessage(message),
              }),
          },
  }
}

test.each<[string, () => DerivedSabotage, string]>([
  ['an old input', () => ({ plain: true }), 'read your writes'],
  ['a value that outlives its input', () => ({ plain: true }), 'TTL is a ceiling'],
  ['a fill from an evicted input', () => ({ plain: true }), 'no stale fill'],
  ['a node that does not hear of the inputs', unheardInputs, 'bounded staleness'],
])('the checker catches %s', { timeout: TIMEOUT }, async (_, sabotage, guarantee) => {
  const caught = async (seed: number) =>
    (await simulateDerived(seed, sabotage())).violations.some((one) => one.guarantee === guarantee)
  let seed = 1
  while (seed <= SEEDS && !(await caught(seed))) seed++
  expect(seed).toBeLessThanOrEqual(SEEDS)
})
