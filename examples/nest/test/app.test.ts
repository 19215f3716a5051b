import 'reflect-metadata'
import { CacheInterceptor, CacheModule } from '@nestjs/cache-manager'
import {
  applyDecorators,
  Controller,
  Get,
  Header,
  Inject,
  Module,
  Param,
  UseInterceptors,
} from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import Keyv from 'keyv'
import { CacheManager } from 'tiercache'
import { keyvStore } from 'tiercache/keyv'
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { gate, type RedisRig, startRedis, until } from '../../../test/rigs/index.ts'
import { AppModule } from '../src/app.module.ts'
import { Cacheable, CachingModule } from '../src/caching.ts'
import { ProductsRepository } from '../src/products.repository.ts'

let server: RedisRig
beforeAll(async () => {
  server = await startRedis()
  vi.stubEnv('REDIS_URL', server.url)
})
afterEach(() => server.client.flushall())
afterAll(() => server.stop())

async function start(module: new () => object) {
  const app = await NestFactory.create(module, { logger: false, abortOnError: false })
  onTestFinished(() => app.close())
  await app.listen(0, '127.0.0.1')
  const caches = app.get(CacheManager)
  await caches.ready()
  const url = await app.getUrl()
  const send = (method: string, path: string, body?: object) =>
    fetch(url + path, {
      method,
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json', connection: 'close' },
    })
  const read = async (path: string) => (await send('GET', path)).text()
  return { app, caches, send, read }
}

/** Two instances of the app on one database. */
async function startTwo() {
  const [a, b] = [await start(AppModule), await start(AppModule)]
  const database = a.app.get(ProductsRepository)
  const find = vi.spyOn(database, 'find')
  Object.assign(b.app.get(ProductsRepository), {
    find: (id: number) => database.find(id),
    list: () => database.list(),
  })
  return { a, b, database, find }
}

test('two instances query once, and each sees what the other changes', async () => {
  const { a, b, find } = await startTwo()
  for (const one of [a, b, b]) expect(await one.read('/products/1')).toContain('Kettle')
  expect(await b.read('/products')).toContain('Kettle')
  expect(find).toHaveBeenCalledTimes(1)

  await a.send('PUT', '/products/1', { name: 'Teapot' })
  for (const path of ['/products/1', '/products'])
    await until(async () => (await b.read(path)).includes('Teapot'))

  expect(await (await a.send('POST', '/products', { name: 'Mug' })).json()).toEqual({ id: 2, name: 'Mug' })
  expect(await b.read('/products/2')).toContain('Mug')
  expect(find).not.toHaveBeenCalledWith(2)

  expect((await a.send('DELETE', '/products/2')).status).toBe(204)
  await until(async () => (await b.send('GET', '/products/2')).status === 404)
  expect((await a.send('POST', '/products', { name: 7 })).status).toBe(400)
})

test('a request that is under way at shutdown still evicts, and then no connection is left', async () => {
  const { a, b, database } = await startTwo()
  await b.read('/products/1')
  const slow = gate()
  const rename = database.rename.bind(database)
  const renaming = vi
    .spyOn(database, 'rename')
    .mockImplementation((id, name) => slow.then(() => rename(id, name)))
  const request = a.send('PUT', '/products/1', { name: 'Teapot' })
  await until(() => renaming.mock.calls.length === 1)

  const closing = a.app.close()
  await until(() => !a.app.getHttpServer().listening)
  slow.open()
  expect((await request).status).toBe(200)
  await closing
  expect(a.caches.health().status).toBe('closed')
  await until(async () => (await b.read('/products/1')).includes('Teapot'))

  await b.app.close()
  await until(async () => (await server.client.info('clients')).includes('connected_clients:1\r'))
})

test("a controller's route and headers survive, above, below and inside applyDecorators", async () => {
  let runs = 0
  @Controller()
  class Pages {
    constructor(@Inject(CacheManager) readonly caches: CacheManager) {}

    @Header('x-above', 'yes')
    @Cacheable('catalogue')
    @Get('stacked/:name')
    async stacked(@Param('name') name: string) {
      return `${name} ${++runs}`
    }

    @applyDecorators(Get('applied'), Cacheable('catalogue'))
    async applied() {
      return `applied ${++runs}`
    }
  }
  @Module({ imports: [CachingModule], controllers: [Pages] })
  class PagesModule {}

  const { read, send } = await start(PagesModule)
  for (const _ of [1, 2])
    expect([await read('/stacked/x'), await read('/applied')]).toEqual(['x 1', 'applied 2'])
  expect((await send('GET', '/stacked/x')).headers.get('x-above')).toBe('yes')
})

test.each([
  ['a Keyv', (caches: CacheManager) => new Keyv(keyvStore(caches.getCache('catalogue')))],
  ['the bare store', (caches: CacheManager) => keyvStore(caches.getCache('catalogue'))],
])("Nest's CacheModule, given %s, shares and evicts responses across instances", async (_, storeOf) => {
  let runs = 0
  @Controller()
  @UseInterceptors(CacheInterceptor)
  class Pages {
    @Get('page')
    page() {
      return `run ${++runs}`
    }
  }
  const cacheModule = CacheModule.registerAsync({
    inject: [CacheManager],
    useFactory: (caches: CacheManager) => ({ ttl: 60_000, stores: [storeOf(caches)] }),
  })
  @Module({ imports: [CachingModule, cacheModule], controllers: [Pages] })
  class PagesModule {}

  const [a, b] = [await start(PagesModule), await start(PagesModule)]
  expect(await a.read('/page')).toBe('run 1')
  // The interceptor stores a response after it has sent it.
  await until(() => b.app.get('CACHE_MANAGER').get('/page'))
  expect(await b.read('/page')).toBe('run 1')
  await a.app.get('CACHE_MANAGER').del('/page')
  await until(async () => (await b.read('/page')) === 'run 2')
})
