import { readFileSync } from 'node:fs'
import { msgpack } from 'tiercache'
import { expect, test } from 'vitest'
import { newCache } from './caches.ts'
import { counting, startSite } from './servers.ts'

const fixture = JSON.parse(readFileSync(new URL('fixtures/entries.json', import.meta.url), 'utf8'))
const context = { key: '', maxBytes: 2 ** 20, freeze: false, warn() {} }
const entries = fixture['1'].map(({ key, bytes }) => [
  key,
  msgpack().decode(Buffer.from(bytes, 'hex'), context),
])

async function setUp() {
  const { cache } = newCache()
  const identity = ({ headers }) => headers.cookie
  return { cache, ...(await startSite('node:http', cache, counting(), { identity })) }
}

test('entries of format 1 are found under their keys, served and evicted', async () => {
  const { cache, get, text, send } = await setUp()
  await cache.putMany(entries)
  const all = async () => [
    await text('/page?n=1'),
    await text('/page?n=1', { 'x-theme': 'dark' }),
    await text('/page?n=1', { cookie: 'ann' }),
  ]
  expect(await all()).toEqual(['light', 'dark', 'for ann'])
  expect(await get('/page?n=1')).toMatchObject({ status: 200, headers: { vary: 'x-theme' } })
  await send('POST', '/page?n=1')
  expect(await all()).toEqual(['v1', 'v1', 'v2'])
})

test.each([{ format: 2, id: 'a', kind: 'page' }, 'text', null])('%j is replaced', async (value) => {
  const { cache, text } = await setUp()
  await cache.put('shop.test/', value)
  expect([await text(), await text()]).toEqual(['v1', 'v1'])
})
