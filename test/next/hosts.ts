// Next.js's own IncrementalCache and ResponseCache in front of the handlers, without a server or a build.
import { AsyncLocalStorage } from 'node:async_hooks'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { createCacheManager } from 'tiercache'
import { cacheComponentsHandler, cacheHandler } from 'tiercache/next'
import { onTestFinished } from 'vitest'

const example = join(import.meta.dirname, '../../examples/next')
// Next.js's server sets this before it loads anything else.
Object.assign(globalThis, { AsyncLocalStorage })
const fromNext = (path) => createRequire(join(example, 'package.json'))(`next/dist/server/${path}`)
const { IncrementalCache } = fromNext('lib/incremental-cache')
const { getRouteCacheKey } = fromNext('lib/route-cache-key')
const { nodeFs } = fromNext('lib/node-fs-methods')
const { default: ResponseCache } = fromNext('response-cache')

const route = { kind: 'APP_ROUTE', sourceRoute: '/[slug]/route' }
export const now = () => performance.timeOrigin + performance.now()

/** The files of a build, with a response for each of `pages`. */
export function makeBuild({ id = 'one', deploymentId = '', pages = {}, age = 60_000 } = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'tiercache-next-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  symlinkSync(join(example, 'node_modules'), join(dir, 'node_modules'))
  const builtAt = new Date(Date.now() - age)
  const write = (name, text) => {
    const file = join(dir, '.next', name)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, text)
    utimesSync(file, builtAt, builtAt)
  }
  const manifest = { routes: {}, dynamicRoutes: {}, notFoundRoutes: [] }
  for (const [path, { text, tags = [], revalidate = false }] of Object.entries<Page>(pages)) {
    const routeCache = { key: getRouteCacheKey(path, route), owner: route, isFallback: false }
    const name = `server/app${path === '/' ? '/index' : path}`
    write(`${name}.body`, text)
    write(`${name}.meta`, JSON.stringify({ status: 200, headers: headersOf(tags), routeCache }))
    manifest.routes[path] = { initialRevalidateSeconds: revalidate, dataRoute: null, srcRoute: '/[slug]' }
  }
  write('BUILD_ID', id)
  write('required-server-files.json', JSON.stringify({ config: { deploymentId } }))
  write('prerender-manifest.json', JSON.stringify(manifest))
  return { serverDistDir: join(dir, '.next/server'), manifest }
}

interface Page {
  text: string
  tags?: string[]
  revalidate?: number | false
  expire?: number
}

const headersOf = (tags) => ({ 'x-next-cache-tags': ['_N_T_/layout', ...tags].join() })

/** One instance of Next.js. */
export function startHost(managerOptions, build, options = {}) {
  const manager = createCacheManager({ logger: false, ...managerOptions })
  onTestFinished(async () => void (await manager.close()))
  const Handler = cacheHandler(manager, options)
  const components = cacheComponentsHandler(manager, options)
  const responses = new ResponseCache({ minimalMode: false, route })
  const background = []
  const request = (requestHeaders = {}) =>
    new IncrementalCache({
      fs: nodeFs,
      serverDistDir: build.serverDistDir,
      prerenderManifest: build.manifest,
      previewProps: { previewModeId: 'secret' },
      requestHeaders,
      CurCacheHandler: Handler,
    })
  // Every request begins with this.
  request()

  return {
    manager,
    components,
    request,
    handler: () => new Handler({ fs: nodeFs, serverDistDir: build.serverDistDir }),
    /** Resolves when the renders that Next.js runs after its answers have ended. */
    idle: () => Promise.allSettled(background),

    /** As Next.js does it, for each handler at once. */
    revalidate: (tags, durations?) =>
      Promise.all([components.updateTags(tags, durations), request().revalidateTag(tags, durations)]),

    /** Gives `HIT text`, `STALE text` or `MISS text`. */
    async page(path, render: () => Page | Promise<Page>, { onDemand = false } = {}) {
      const generate = async () => {
        const { text, tags = [], revalidate = false, expire } = await render()
        const value = { kind: 'APP_ROUTE', body: Buffer.from(text), status: 200, headers: headersOf(tags) }
        return { value, cacheControl: { revalidate, expire } }
      }
      const { value, isMiss, isStale } = await responses.get(path, generate, {
        incrementalCache: request(onDemand ? { 'x-prerender-revalidate': 'secret' } : {}),
        isOnDemandRevalidate: onDemand,
        waitUntil: (work) => background.push(work),
      })
      return `${isMiss ? 'MISS' : isStale ? 'STALE' : 'HIT'} ${value.body}`
    },

    /** A cached `fetch`. It leaves a stale one as it is. */
    async fetch(key, load, { tags = [], softTags = [], revalidate = 3600 } = {}) {
      const cache = request()
      const found = await cache.get(key, { kind: 'FETCH', revalidate, tags, softTags })
      if (found) return `${found.isStale ? 'STALE' : 'HIT'} ${found.value.data.body}`
      const body = await load()
      const value = { kind: 'FETCH', data: { headers: {}, body, url: '' }, revalidate }
      await cache.set(key, value, { fetchCache: true, tags })
      return `MISS ${body}`
    },

    /** A call of a `'use cache'` function. It leaves a stale result as it is. */
    async useCache(key, load, { tags = [], softTags = [], expire = 3600 } = {}) {
      await components.refreshTags()
      const found = await components.get(key, softTags)
      if (found) return `${found.revalidate < 0 ? 'STALE' : 'HIT'} ${await new Response(found.value).text()}`
      const timestamp = now()
      const text = await load()
      const value = new Response(text).body
      await components.set(
        key,
        Promise.resolve({ value, tags, timestamp, stale: 30, revalidate: 900, expire }),
      )
      return `MISS ${text}`
    },
  }
}
