// A manager of one build of the package meets the other build's entries.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'

const loaders = { esm: (name) => import(name), cjs: createRequire(import.meta.url) }
const [loadMaker, load] = process.argv.slice(2).map((format) => loaders[format])
const [maker, other] = [await loadMaker('tiercache'), await load('tiercache')]
assert.notEqual(maker.CacheError, other.CacheError)

const clock = (await load('tiercache/testing')).manualClock()
const manager = maker.globalCacheManager({ clock })
assert.equal(other.globalCacheManager(), manager)
await assert.rejects(manager.getCache('a').get(''), (error) => error instanceof other.CacheError)

const coded = manager.getCache('coded', { codec: other.compressed(other.msgpack()), l1: false })
await coded.put(1, new Map([[1, [2]]]))
assert.ok(Object.isFrozen((await coded.get(1)).get(1)))

let calls = 0
const service = { find: async (_a, _b) => ++calls }
const descriptor = Object.getOwnPropertyDescriptor(service, 'find')
const decorate = other.createDecorators(manager).Cacheable({ cache: 'found' })
const find = (decorate(service, 'find', descriptor) ?? descriptor).value.bind(service)
assert.deepEqual([await find(1, 2), await find(1, 2), await find(1, 3)], [1, 1, 2])

const site = (await load('tiercache/http')).fetchCache(
  manager.getCache('pages'),
  () => new Response(`${++calls}`),
)
const page = async () => (await site(new Request('http://localhost/'))).text()
assert.deepEqual([await page(), await page()], ['3', '3'])

const store = (await load('tiercache/keyv')).keyvStore(manager.getCache('web'))
await store.set('k', 'v')
assert.equal(await store.get('k'), 'v')

const server = createServer(
  (await load('tiercache/console')).cacheConsole(manager, { authorize: () => true }),
)
await once(server.listen(0, '127.0.0.1'), 'listening')
assert.equal((await fetch(`http://127.0.0.1:${server.address().port}/`)).status, 200)
server.close().closeAllConnections()

await manager.close()
assert.notEqual(other.globalCacheManager(), manager)
assert.equal(maker.globalCacheManager(), other.globalCacheManager())
console.log('ok')
