import { createCache } from 'cache-manager'
import { tiers } from './keyv-tiers.ts'
import { L2_TTL, type Setup, type Subject } from './subject.ts'

/** It has no cross-node sync to turn on. */
export async function open(setup: Setup): Promise<Subject> {
  const cache = createCache({ stores: await tiers(setup), ttl: L2_TTL })
  return {
    get: (key) => cache.wrap(key, () => setup.load(key)),
    put: (key, value) => cache.set(key, value),
    evict: (key) => cache.del(key),
    close: () => cache.disconnect(),
  }
}
