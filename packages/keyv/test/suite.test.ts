import keyvTestSuite from '@keyv/test-suite'
import Keyv from 'keyv'
import { type CacheManager, createCacheManager } from 'tiercache'
import { keyvStore } from 'tiercache/keyv'
import * as vitest from 'vitest'
import { type RedisRig, startRedis } from '../../../test/rigs/index.ts'

let server: RedisRig
vitest.beforeAll(async () => {
  server = await startRedis()
})
vitest.afterAll(() => server.stop())

vitest.describe.each([
  ['in process', false, {}],
  ['on Redis', true, {}],
  ['on Redis without L1', true, { l1: false }],
] as const)("Keyv's own suite, %s", (_, onRedis, defaults) => {
  let manager: CacheManager
  vitest.beforeAll(() => {
    manager = createCacheManager({ redis: onRedis ? server.url : 'memory', defaults })
    return manager.ready()
  })
  vitest.afterAll(() => manager.close())

  keyvTestSuite(vitest, Keyv, () => keyvStore(manager.getCache('keyv')))
})
