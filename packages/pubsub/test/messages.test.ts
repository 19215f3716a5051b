import { createCacheManager } from 'tiercache'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { type RedisRig, startRedis, until } from '../../../test/rigs/index.ts'
import { decodeMessage, encodeMessage } from '../src/messages.ts'
import fixtures from './fixtures/version-1.json' with { type: 'json' }

const CHANNEL = 'shop::bus:0'
const sender = 'V1StGXR8_Z5j'
const MESSAGES = {
  write: { kind: 'write', sender, cache: 'things', keys: ['k', 'é'] },
  admitted: { kind: 'write', sender, cache: 'things', keys: ['k'], admitted: true },
  refresh: { kind: 'refresh', sender, cache: 'things', keys: ['k'] },
  stored: { kind: 'write', sender, cache: 'things', keys: ['k'], stored: true },
  filled: { kind: 'refresh', sender, cache: 'things', keys: [], filled: ['k'] },
  mark: { kind: 'mark', sender, names: ['t:a', 't:b'], tick: 1797837497446293 },
}

let redis: RedisRig

beforeAll(async () => {
  redis = await startRedis()
})
afterAll(() => redis.stop())

/** A node that holds `k` and `other` in L1. */
async function node(url = redis.url) {
  const manager = createCacheManager({ redis: url, namespace: 'shop', logger: false })
  onTestFinished(async () => void (await manager.close()))
  await manager.ready()
  const cache = manager.getCache('things')
  await cache.getMany(['k', 'other'], (keys) => new Map(keys.map((key) => [key, 'held'])))
  return { manager, cache }
}

describe('a message of version 1', () => {
  test.each(Object.keys(MESSAGES))('keeps its bytes and its meaning: %s', (kind) => {
    expect(decodeMessage(fixtures[kind])).toEqual(MESSAGES[kind])
    expect(encodeMessage(MESSAGES[kind])).toBe(fixtures[kind].split('\n')[0])
  })

  test('may gain fields at its end', () => {
    expect(decodeMessage(fixtures.admitted.replace(/]$/, ',{"later":true}]'))).toEqual(MESSAGES.admitted)
  })

  test('is what a write publishes', async () => {
    const { manager, cache } = await node()
    const listener = redis.client.duplicate()
    onTestFinished(() => listener.disconnect())
    const heard: string[] = []
    await listener.on('message', (_, text) => heard.push(text)).subscribe(CHANNEL)
    await cache.evictMany(['k', 'é'])
    await manager.evictTags(['a', 'b'])
    await until(() => heard.length === 2)
    const tick = await redis.client.zscore('shop::markers:1', 't:a')
    expect(heard.map((text) => text.replace(/,"[\w-]{12}",/, `,"${sender}",`))).toEqual([
      fixtures.write,
      fixtures.mark.replace(/\d+$/, tick),
    ])
  })

  test('drops its keys from L1, and no others', async () => {
    const { cache } = await node()
    await redis.client.publish(CHANNEL, fixtures.write)
    await until(() => cache.peek('k') === undefined)
    expect(cache.peek('other')).toBe('held')
  })
})

test.each([
  ['of a later version', fixtures.write.replace('\x01', '\x02')],
  ['of an unknown kind', fixtures.write.replace('write', 'later')],
  ['that is cut off', fixtures.write.slice(0, -3)],
  ['with a number for a key', fixtures.write.replace('"k"', '7')],
  ['without its tick', fixtures.mark.split('\n')[0]],
  ['that is empty', ''],
])('a message %s drops all of L1', async (_, payload) => {
  const { manager, cache } = await node()
  const resets = []
  manager.on('reset', (event) => resets.push(event))
  await redis.client.publish(CHANNEL, payload)
  await until(() => cache.peek('other') === undefined)
  expect(resets).toEqual([{ reason: 'unreadable-message' }])
})

test("nodes on different database numbers leave each other's L1 alone", async () => {
  const [staging, production, neighbour] = [await node(`${redis.url}/1`), await node(), await node()]
  await staging.cache.evict('k')
  await neighbour.cache.evict('other')
  await until(() => production.cache.peek('other') === undefined)
  expect(production.cache.peek('k')).toBe('held')
})
