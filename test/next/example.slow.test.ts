import { setTimeout as sleep } from 'node:timers/promises'
import { type CacheManager, createCacheManager } from 'tiercache'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { freePort, type RedisRig, startRedis, until } from '../rigs/index.ts'
import { type App, buildApp, cloneBuild, removeApp, startApp } from './app.ts'
import { type Cms, startCms } from './cms.ts'

let cms: Cms
let redis: RedisRig
let a: App
let b: App
/** A node of the app's fleet that is no Next.js. */
let observer: CacheManager

const start = (dir?) => startApp({ CMS_URL: cms.url, REDIS_URL: redis.url }, dir)
const shows = (app, path, title) => until(async () => (await app.get(path)).title === title)

/** Calls the webhook on `a`, which answers before it revalidates, and waits until `b` has heard of that. */
async function revalidate(query) {
  const before = (await b.get('/readers')).title
  await a.revalidate(query)
  await a.revalidate({ tag: 'readers' })
  await until(async () => (await b.get('/readers')).title !== before)
}

beforeAll(async () => {
  cms = await startCms()
  await cms.write('untouched', 'From the build')
  // Nothing listens there: the build needs no Redis.
  await buildApp({ CMS_URL: cms.url, REDIS_URL: `redis://127.0.0.1:${await freePort()}` })
  redis = await startRedis()
  a = await start()
  b = await start()
  observer = createCacheManager({ redis: redis.url, namespace: 'blog' })
}, 600_000)

afterAll(async () => {
  await Promise.all([a?.stop(), b?.stop(), observer?.close()])
  await redis?.stop()
  cms?.stop()
  removeApp()
})

test('pages from the build are served by both instances, with no render', async () => {
  await cms.write('hello', 'Changed since the build')
  const reads = [cms.readsOf('hello'), cms.readsOf(undefined)]
  for (const app of [a, b]) {
    expect(await app.get('/posts/hello')).toMatchObject({ cache: 'HIT', title: 'Hello' })
    expect(await app.get('/archive/hello')).toMatchObject({ cache: 'HIT', title: 'Hello' })
    for (const path of ['/', '/feed.xml']) {
      expect(await app.get(path)).toMatchObject({ cache: 'HIT', body: expect.stringContaining('>Hello<') })
    }
  }
  expect([cms.readsOf('hello'), cms.readsOf(undefined)]).toEqual(reads)
})

test('a page from the build that is revalidated before its first request is rendered', async () => {
  await cms.write('untouched', 'Revalidated')
  await revalidate({ expire: 'post:untouched' })
  expect((await b.get('/posts/untouched')).title).toBe('Revalidated')
})

describe.each([
  ['a page', 'page', '/posts'],
  ["a 'use cache' function", 'function', '/edit'],
  ['a fetch', 'fetch', '/api/posts'],
])('%s', (_, kind, route) => {
  /** A new post, which both instances have served. */
  async function cached(name, topics = []) {
    const [slug, path] = [`${kind}-${name}`, `${route}/${kind}-${name}`]
    await cms.write(slug, 'old', topics)
    for (const app of [a, b]) await shows(app, path, 'old')
    await cms.write(slug, 'new', topics)
    expect((await b.get(path)).title).toBe('old')
    return { slug, path }
  }

  test('is rendered once for concurrent requests on both instances', async () => {
    const slug = `${kind}-crowd`
    await cms.write(slug, 'once')
    const hold = cms.hold(slug)
    const replies = Array.from({ length: 10 }, (_, index) => [a, b][index % 2].get(`${route}/${slug}`))
    await hold.reached
    await sleep(300)
    hold.release()
    expect((await Promise.all(replies)).map(({ title }) => title)).toEqual(Array(10).fill('once'))
    expect(cms.readsOf(slug)).toBe(1)
  })

  test('expires on the other instance by revalidateTag with no stale time', async () => {
    const { slug, path } = await cached('expire')
    await revalidate({ expire: `post:${slug}` })
    expect([(await b.get(path)).title, (await a.get(path)).title]).toEqual(['new', 'new'])
  })

  test('expires on the other instance by revalidatePath', async () => {
    const { path } = await cached('path')
    await revalidate({ path })
    expect((await b.get(path)).title).toBe('new')
  })

  test("is served stale on the other instance after revalidateTag with 'max', while it is rendered", async () => {
    const { slug, path } = await cached('stale')
    await revalidate({ tag: `post:${slug}` })
    const hold = cms.hold(slug)
    expect((await b.get(path)).title).toBe('old')
    await hold.reached
    hold.release()
    for (const app of [b, a]) await shows(app, path, 'new')
  })

  test('expires on both instances by updateTag in a Server Action', async () => {
    const { slug, path } = await cached('action')
    const form = new FormData()
    form.set(/name="(\$ACTION_ID_\w+)"/.exec((await a.get(`/edit/${slug}`)).body)[1], '')
    form.set('slug', slug)
    form.set('title', 'renamed')
    const options = { method: 'POST', body: form, headers: { origin: a.url }, redirect: 'manual' }
    expect((await fetch(`${a.url}/edit/${slug}`, options)).status).toBe(303)
    expect((await a.get(path)).title).toBe('renamed')
    await shows(b, path, 'renamed')
  })

  test('is not served after a revalidation has overtaken its render', async () => {
    const [slug, path] = [`${kind}-race`, `${route}/${kind}-race`]
    await cms.write(slug, 'old')
    const hold = cms.hold(slug)
    const overtaken = b.get(path)
    await hold.reached
    await cms.write(slug, 'new')
    await revalidate({ expire: `post:${slug}` })
    hold.release()
    await overtaken
    for (const app of [a, b, a, b]) expect((await app.get(path)).title).toBe('new')
  })

  test('that is never stored holds the other instance up for a few seconds at most', async () => {
    const [slug, path] = [`${kind}-hung`, `${route}/${kind}-hung`]
    await cms.write(slug, 'in time')
    const hold = cms.hold(slug)
    const hung = a.get(path)
    await hold.reached
    const reply = await Promise.race([b.get(path), sleep(12_000)])
    hold.release()
    await hung
    expect(reply?.title).toBe('in time')
  })
})

test("a page that joins an overtaken 'use cache' call of another request is not kept", async () => {
  await cms.write('joined', 'old')
  const hold = cms.hold('joined')
  const first = b.get('/edit/joined')
  await hold.reached
  await cms.write('joined', 'new')
  await revalidate({ expire: 'post:joined' })
  const second = b.get('/posts/joined')
  await sleep(500)
  hold.release()
  await Promise.all([first, second])
  for (const app of [a, b]) expect((await app.get('/posts/joined')).title).toBe('new')
})

test('a page with 128 tags and its soft tags is cached, and expires by the last of them', async () => {
  const topics = Array.from({ length: 127 }, (_, index) => `many-${index}`)
  await cms.write('many', 'old', topics)
  await a.get('/posts/many')
  await cms.write('many', 'new', topics)
  await until(async () => (await b.get('/posts/many')).cache === 'HIT')
  expect((await b.get('/posts/many')).title).toBe('old')
  await revalidate({ expire: 'topic:many-126' })
  expect((await b.get('/posts/many')).title).toBe('new')
})

test("a page's payload and its Map of segments reach the other instance byte for byte", async () => {
  await cms.write('segments', 'Größe 🙂')
  await until(async () => (await a.get('/posts/segments')).cache === 'HIT')
  const segment = { rsc: '1', 'next-router-prefetch': '1', 'next-router-segment-prefetch': '/_full' }
  for (const headers of [{ rsc: '1' }, segment]) {
    const own = await a.get('/posts/segments', headers)
    expect(own).toMatchObject({ status: 200, body: expect.stringContaining('Größe 🙂') })
    expect(await b.get('/posts/segments', headers)).toEqual(own)
  }
  expect(cms.readsOf('segments')).toBe(1)
})

test("a route handler's response expires by an eviction from outside Next.js", async () => {
  await cms.write('caching', 'Evicted from outside')
  await observer.evictTags(['posts'])
  for (const app of [a, b])
    await until(async () => (await app.get('/feed.xml')).body.includes('from outside'))
})

test('the Pages Router serves its fallback, and res.revalidate reaches the other instance', async () => {
  expect((await a.get('/archive/caching')).title).toBe('Loading')
  await cms.write('hello', 'On demand')
  expect((await a.get('/api/refresh')).status).toBe(200)
  await shows(b, '/archive/hello', 'On demand')
})

test('another build neither gets nor replaces the entries of this one', async () => {
  const paths = ['/posts/builds', '/edit/builds', '/api/posts/builds']
  await cms.write('builds', 'first build')
  for (const path of paths) await shows(a, path, 'first build')
  await cms.write('builds', 'second build')
  const other = await start(cloneBuild('second'))
  onTestFinished(other.stop)
  for (const path of paths) {
    expect([(await other.get(path)).title, (await b.get(path)).title]).toEqual([
      'second build',
      'first build',
    ])
  }
})

test('the handlers, a page and a route handler have one manager, and know its errors in each bundle', async () => {
  for (const path of ['/manager', '/api/manager']) {
    expect((await a.get(path)).title).toBe('1 manager, with the handlers, other copy, a CacheError')
  }
})

test('a component that calls connection() before cache.get stays dynamic, and one that does not is frozen', async () => {
  const before = (await b.get('/readers')).title
  expect((await a.get('/readers')).title).toBe(before)
  await observer.evictTags(['readers'])
  await until(async () => (await b.get('/readers')).title !== before)
  expect((await b.get('/frozen')).title).toBe('From the build')
})

test('neither instance has logged an error so far', () => {
  expect(a.output() + b.output()).not.toMatch(/error|failed|tiercache:/i)
})

test('with Redis down, pages render, also on an instance that starts then', async () => {
  await redis.kill()
  const late = await start()
  onTestFinished(late.stop)
  await cms.write('outage', 'No Redis')
  for (const app of [a, late]) {
    for (const route of ['/posts', '/edit', '/api/posts']) {
      expect(await app.get(`${route}/outage`)).toMatchObject({ status: 200, title: 'No Redis' })
    }
    for (const path of ['/', '/feed.xml', '/readers', '/archive/hello']) {
      expect((await app.get(path)).status).toBe(200)
    }
  }
})
