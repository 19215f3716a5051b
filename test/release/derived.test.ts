import * as tree from 'tiercache'
import { expect, test } from 'vitest'
import { until } from '../rigs/index.ts'
import { inBothDirections } from './mixed-fleet.ts'

inBothDirections('a cache that is derived only in the working tree', (fleet) => {
  const start = async () => {
    const sides = await fleet.caches((library) => (library === tree ? { derived: true } : {}))
    const shops = sides.map((pages) => {
      const prices = pages.node.getCache('prices')
      const page = (price: number) =>
        pages.get('home', () => prices.get('tea', () => price, { tags: ['drinks'] }))
      return { node: pages.node, pages, prices, page }
    })
    const [released, current] = fleet.libraries[0] === tree ? shops.reverse() : shops
    return { released, current }
  }

  test('loses its entry to each write of an input by the release', async () => {
    const { released, current } = await start()
    const { node, prices } = released
    const writes = [
      () => prices.evict('tea'),
      () => node.evictTags(['drinks']),
      () => prices.clear(),
      () => prices.put('tea', 0),
    ]
    for (const [price, write] of writes.entries()) {
      await until(() => prices.peek('tea') === undefined)
      await prices.get('tea', () => price, { tags: ['drinks'] })
      await until(async () => (await current.page(-1)) === price && current.pages.peek('home') === price)
      await write()
      await until(async () => !(await current.pages.has('home')))
    }
  })

  test('is a miss for the release, which would not check its inputs, and the other way round', async () => {
    const { released, current } = await start()
    await current.page(1)
    await current.prices.evict('tea')
    expect(await released.page(2)).toBe(2)
    expect(fleet.misunderstood.splice(0)).toEqual(['discard of home: UNREADABLE_ENTRY'])
    await current.prices.evict('tea')
    expect(await current.page(3)).toBe(3)
  })

  test('loses its entry to an eviction of its own key by the release', async () => {
    const { released, current } = await start()
    await current.page(1)
    await released.pages.evict('home')
    await until(async () => !(await current.pages.has('home')))
  })
})
