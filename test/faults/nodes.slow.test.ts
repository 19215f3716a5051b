import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect } from 'vitest'
import { until } from '../rigs/index.ts'
import { MAX_STALENESS, SLACK, test, timed } from './scene.ts'

const LEASE_TIME = 3000
const HOUR = 3_600_000

async function twoNodes(scene, options?) {
  const redis = await scene.redis()
  const [node, remote] = await Promise.all([scene.node(redis.url), scene.remoteNode(redis.url, options)])
  return { redis, node, remote }
}

describe.concurrent('another node', () => {
  test('is waited for while it loads, and replaced within seconds once it is killed', async ({ scene }) => {
    const { node, remote } = await twoNodes(scene)
    await remote.call('beginLoad', 'k')
    const read = node.cache.get('k')
    await sleep(LEASE_TIME + 1000)
    expect(scene.db.loads).toBe(0)
    await remote.stop()
    const { value, ms } = await timed(() => read)
    expect(value).toBe('old')
    expect(ms).toBeLessThan(LEASE_TIME + SLACK)
  })

  test('serves nothing stale on waking from SIGSTOP, before it has read its messages', async ({ scene }) => {
    const { node, remote } = await twoNodes(scene)
    await remote.call('get', 'k', 'old')
    expect(await remote.call('peek', 'k')).toBe('old')
    const read = remote.call('pauseThenGet', 'k', 'new')
    await sleep(500)
    expect(await scene.update(node, 'k')).toBe('done')
    await sleep(MAX_STALENESS)
    remote.signal('SIGCONT')
    expect(await read).toBe('new')
  })

  test('cannot fill with what it loaded before a pause in which its lease was taken over', async ({
    scene,
  }) => {
    const { redis, node, remote } = await twoNodes(scene)
    await remote.call('beginLoad', 'k')
    remote.signal('SIGSTOP')
    expect(await node.cache.get('k', () => 'new')).toBe('new')
    remote.signal('SIGCONT')
    expect(await remote.call('finishLoad', 'old')).toBe('old')
    expect(await remote.call('get', 'k', 'loaded again')).toBe('new')
    expect(await (await scene.node(redis.url)).cache.get('k')).toBe('new')
  })

  test.for([HOUR, -HOUR])(
    'with a wall clock off by %i ms agrees on lives, puts and clears',
    async (skew, { scene }) => {
      const { node, remote } = await twoNodes(scene, { skew })
      expect(Math.abs((await remote.call('now')) - Date.now() - skew)).toBeLessThan(10_000)
      expect(await remote.call('put', 'theirs', 'put', { ttl: '3s' })).toBe('done')
      await node.cache.put('ours', 'put', { ttl: '3s' })
      expect(await node.cache.get('theirs')).toBe('put')
      expect(await remote.call('get', 'ours', 'loaded')).toBe('put')
      await sleep(3000)
      expect(await node.cache.get('theirs')).toBe('old')
      expect(await remote.call('get', 'ours', 'loaded')).toBe('loaded')

      await remote.call('clear')
      await until(() => node.cache.peek('theirs') === undefined)
      expect(await node.cache.get('ours', () => 'after')).toBe('after')
      expect(await remote.call('get', 'ours', 'loaded')).toBe('after')
      await node.cache.clear()
      await until(async () => (await remote.call('get', 'ours', 'cleared')) === 'cleared')
    },
  )
})
