import type { Fleet } from '../fleet.ts'
import type { Violation } from './violation.ts'

/** Longer than a node takes to learn of a flushed store. */
const CATCH_UP = 1100
const SETTLE = 30

/**
 * Once all is calm, both tiers work again for every key and tag. A node that never caches breaks no
 * promise of freshness, so only this shows a write, marker or flight that is stuck in its books.
 */
export async function checkRecovery(fleet: Fleet) {
  const { world, scenario, running } = fleet
  const violations: Violation[] = []
  if (scenario.storeEntries !== undefined) return violations
  await world.run(CATCH_UP)
  for (const [name, { enabled, l1, l2 }] of Object.entries(scenario.caches)) {
    for (const key of enabled ? scenario.keys : []) {
      const writer = world.random.pick(running)
      const readers = l2 ? running : [writer]
      const working = new Set<string>()
      void writer.manager.getCache(name).put(key, 'probe', { tags: scenario.tags, ttl: 60_000 })
      await world.run(SETTLE)
      for (const reader of readers) {
        const cache = reader.manager.getCache(name)
        void cache.get(key).then((value) => {
          if (value === 'probe' && (!l1 || cache.peek(key) === value)) working.add(reader.name)
        })
      }
      await world.run(SETTLE)
      for (const reader of readers.filter((one) => !working.has(one.name))) {
        const detail = `${reader.name} does not cache ${name}:${key}, put by ${writer.name}`
        violations.push({ guarantee: 'recovery', detail })
      }
    }
  }
  return violations
}
