import { expect, test } from 'vitest'
import { newCache } from './caches.ts'
import { FRAMEWORKS, startSite } from './servers.ts'

test.each(Object.keys(FRAMEWORKS))(
  'in a derived cache, a page of %s goes with what its handler read',
  async (framework) => {
    const { manager, cache } = newCache({ derived: true })
    const prices = manager.getCache('prices')
    let price = 1
    const { text, runs } = await startSite(framework, cache, async () => ({
      body: `costs ${await prices.get('tea', () => price)}`,
    }))
    expect([await text(), await text(), runs.length]).toEqual(['costs 1', 'costs 1', 1])
    price = 2
    await prices.evict('tea')
    expect([await text(), await text(), runs.length]).toEqual(['costs 2', 'costs 2', 2])
  },
)
