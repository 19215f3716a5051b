// Instances of different releases share one Redis, so the keys, bytes and tags in format-1.json are permanent.
import { msgpack } from 'tiercache'
import { expect, test, vi } from 'vitest'
import format from './format-1.json' with { type: 'json' }
import { makeBuild, now, startHost } from './hosts.ts'

const context = { key: '', maxBytes: Infinity, warn() {} }
const decode = (hex) => msgpack().decode(Buffer.from(hex, 'hex'), context)

const segmentData = new Map([['/_tree', Buffer.of(0, 255)]])
const page = { kind: 'APP_PAGE', html: '<p>', segmentData, headers: { 'x-next-cache-tags': 'one,two' } }
const cacheControl = { revalidate: false, expire: undefined }
const lifetimes = { stale: 30, revalidate: 4_294_967_294, expire: 4_294_967_294 }

test('the handlers read the entries of version 1', async () => {
  const host = startHost({}, makeBuild())
  for (const [key, hex] of Object.entries(format.entries))
    await host.manager.getCache('next').put(key, decode(hex))
  expect(await host.handler().get('/page', { kind: 'APP_PAGE' })).toStrictEqual({
    value: page,
    lastModified: 1_700_000_000_000,
    cacheControl,
  })
  const { value, ...rest } = await host.components.get('call', [])
  expect(await new Response(value).text()).toBe('result')
  expect(rest).toEqual({ tags: ['one'], timestamp: 1_700_000_000_000, ...lifetimes })
})

test('the handlers write the keys, fields and tags of version 1', async () => {
  const host = startHost({}, makeBuild({ pages: { '/built': { text: 'built' } } }))
  const evictTags = vi.spyOn(host.manager, 'evictTags')
  await host.handler().set('/page', page, { cacheControl })
  const result = { value: new Response('result').body, tags: ['one'], timestamp: now(), ...lifetimes }
  await host.components.set('call', Promise.resolve(result))
  await host.revalidate(['gr%C3%B6%C3%9Fe'], { expire: 60 })
  await host.revalidate(['long'.repeat(200)])
  await host.page('/built', () => expect.unreachable())

  expect(evictTags.mock.calls.flat(2)).toEqual(format.tags)
  for (const [key, hex] of Object.entries(format.entries)) {
    const [fixed, stored] = [decode(hex), await host.manager.getCache('next').get(key)]
    for (const field of ['id', 'tick', 'startedAt', 'lastModified'].filter((name) => fixed[name])) {
      expect(typeof stored[field]).toBe(typeof fixed[field])
      fixed[field] = stored[field]
    }
    expect(stored).toStrictEqual(fixed)
  }
})
