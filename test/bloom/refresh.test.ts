import { expect, test, vi } from 'vitest'
import { manualFleet } from '../writers/scene.ts'

test('timed refresh does not load a key that the filter has answered', async () => {
  const { clock, node, run } = manualFleet()
  const loader = vi.fn((key) => `row of ${key}`)
  const cache = node().getCache('things', {
    loader,
    refresh: { every: '1s' },
    bloom: { keys: () => ['present'], capacity: 1000 },
  })
  await run(cache.bloom.rebuild())
  expect([await cache.get('absent'), await cache.get('present')]).toEqual([undefined, 'row of present'])
  for (let step = 0; step < 15; step++) await clock.advance(100)
  expect(loader.mock.calls.map(([key]) => key)).toEqual(['present', 'present'])
})
