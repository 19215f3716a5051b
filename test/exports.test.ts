// Whatever is listed here is a promise: a name may be added, but never removed or changed.
import { join } from 'node:path'
import { Cache, CacheManager } from 'tiercache'
import ts from 'typescript'
import { expect, test } from 'vitest'
import manifest from '../package.json' with { type: 'json' }

const EXPORTS = {
  'src/index.ts': `
    Cache CacheError CacheManager compressed createCacheManager createDecorators encrypted globalCacheManager json memoryHub msgpack
    BatchLoader Bloom CacheableOptions CacheChoice CacheErrorCode CacheEvents CacheEvictOptions
    CacheManagerOptions CacheOptions CachePutOptions CacheStats Change ClassConverter Clock Codec CodecContext ComposedOptions
    CompressedOptions Credentials Decorators Duration EncryptedOptions EntryOptions Frozen GetOptions Health HeldLock ServerLimit Key
    LoadContext Loader LockOptions Logger ManagerOptions ManagerStats MemoryHub MemoryHubOptions MsgpackOptions
    ParkedWrite ParkedWrites StandardSchema Undelivered Waiting WarmOptions WarmProgress WrapOptions Wrapped
    WriteResult Writer
    HeldLease Lease LeaseHit LeaseOptions`,
  'packages/console/src/index.ts': 'cacheConsole ConsoleHandler ConsoleOptions',
  'packages/http/src/index.ts':
    'fastifyCache fetchCache httpCache CachedFetch FastifyCache HttpCache HttpCacheOptions',
  'packages/keyv/src/index.ts': 'keyvStore KeyvStore',
  'packages/mysql/src/index.ts':
    'followMysql Follower FollowerHealth FollowOptions KeyRule Row TableRules TagRule',
  'packages/next/src/index.ts':
    'cacheComponentsHandler cacheHandler CacheComponentsHandler CacheHandlerClass NextHandlerOptions',
  'packages/postgres/src/index.ts':
    'followPostgres Follower FollowerHealth FollowOptions KeyRule Row TableRules TagRule',
  'packages/otel/src/index.ts': 'instrument InstrumentOptions',
  'packages/testing/src/index.ts': 'manualClock ManualClock',
  'packages/memory/src/index.ts': 'memoryHub memoryStore MemoryHub MemoryHubOptions',
  'packages/pubsub/src/index.ts': 'redisBus ConnectionOptions Credentials RedisTarget',
  'packages/redis/src/index.ts': 'redisStore ConnectionOptions Credentials RedisTarget',
}

const root = join(import.meta.dirname, '..')
const names = (text) => text.trim().split(/\s+/).sort()
const membersOf = ({ prototype }) => Object.getOwnPropertyNames(prototype).sort()

const { options } = ts.getParsedCommandLineOfConfigFile(join(root, 'tsconfig.json'), {}, ts.sys)
const files = Object.keys(EXPORTS).map((file) => join(root, file))
const program = ts.createProgram(files, { ...options, noLib: true, types: [] })

test.each(Object.keys(EXPORTS))('%s exports just these values and types', (file) => {
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, file)))
  const exported = checker.getExportsOfModule(module).map(({ name }) => name)
  expect(exported.sort()).toEqual(names(EXPORTS[file]))
})

test('the package has just these entries', () => {
  expect(Object.keys(manifest.exports).sort()).toEqual(
    names('. ./console ./http ./keyv ./mysql ./next ./otel ./postgres ./testing ./package.json'),
  )
})

test('a cache and a manager have just these calls', () => {
  expect(membersOf(Cache)).toEqual(
    names(`constructor get getMany peek has put putMany putIfAbsent evict evictMany clear wrap warm stats
      deleteFromSource flush parked bloom lease`),
  )
  expect(membersOf(CacheManager)).toEqual(
    names('constructor getCache cacheNames evictTags transaction lock stats on ready health close'),
  )
})
