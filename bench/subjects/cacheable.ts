import { RedisMessageProvider } from '@qified/redis'
import { Cacheable } from 'cacheable'
import { tiers } from './keyv-tiers.ts'
import { HOST, L2_TTL, type Setup, type Subject } from './subject.ts'

export async function open(setup: Setup): Promise<Subject> {
  const [primary, secondary] = await tiers(setup)
  const provider = new RedisMessageProvider({ uri: `redis://${HOST}:${setup.port}` })
  await provider.connect()
  const cache = new Cacheable({ primary, secondary, ttl: L2_TTL, sync: { qified: provider } })
  cache.on('error', () => {})
  return {
    get: (key) => cache.getOrSet(key, () => setup.load(key)),
    put: (key, value) => cache.set(key, value),
    evict: (key) => cache.delete(key),
    close: () => Promise.all([cache.disconnect(), provider.disconnect()]),
  }
}
