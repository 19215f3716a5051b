import { setTimeout as sleep } from 'node:timers/promises'
import { type CacheManagerOptions, createCacheManager } from 'tiercache'
import { test as base, expect } from 'vitest'
import { makeCertificate, startCluster, startProxy, startRedis, startSentinel, until } from '../rigs/index.ts'
import { startRemoteNode } from './remote-node.ts'

/** The defaults, which these tests leave alone. */
export const REDIS_TIMEOUT = 1000
export const MAX_STALENESS = 3000
/** What a busy machine may add to a wait. */
export const SLACK = 900

const EVENTS = ['state', 'reset', 'overflow', 'undelivered', 'discard', 'error', 'warning'] as const

/** The source of truth. Every row is `'old'` until it is changed. */
export class Database {
  readonly rows = new Map<string, string>()
  loads = 0

  readonly load = async (key) => {
    this.loads++
    return this.rows.get(String(key)) ?? 'old'
  }
}

export type TestNode = ReturnType<Scene['start']>

/** The servers, proxies and nodes of one test, which end with it. */
export class Scene {
  readonly db = new Database()
  readonly #endings: (() => unknown)[] = []

  atEnd(ending: () => unknown) {
    this.#endings.unshift(ending)
  }

  async end() {
    for (const ending of this.#endings) await ending()
  }

  redis = (options?) => this.#own(startRedis(options))
  sentinel = (options?) => this.#own(startSentinel(options))
  cluster = (options?) => this.#own(startCluster(options))
  certificate = () => this.#own(makeCertificate())
  proxy = ({ port }) => this.#own(startProxy(port))
  remoteNode = (url, options?) => this.#own(startRemoteNode(url, options))

  /** A node that may not be connected yet. Its cache `things` reads through to the database. */
  start(redis: CacheManagerOptions['redis'], options: CacheManagerOptions = {}) {
    const lines: string[] = []
    const logger = { warn: (line) => lines.push(line) }
    const manager = createCacheManager({ redis, namespace: 'shop', logger, ...options })
    this.atEnd(() => manager.close())
    const events = Object.fromEntries(EVENTS.map((name) => [name, []]))
    for (const name of EVENTS) manager.on(name, (event) => events[name].push(event))
    const cache = manager.getCache<string>('things', { loader: this.db.load })
    return { manager, cache, lines, events }
  }

  /** A connected node. */
  async node(redis: CacheManagerOptions['redis'], options?: CacheManagerOptions) {
    const node = this.start(redis, options)
    await until(() => node.manager.ready().then(() => true))
    return node
  }

  /** One Redis, a node `near` it, and a node `far` behind a proxy. Both hold the key `k` in L1. */
  async pair(options?: CacheManagerOptions) {
    const redis = await this.redis()
    const proxy = await this.proxy(redis)
    const [near, far] = await Promise.all([this.node(redis.url, options), this.node(proxy.url, options)])
    await hold([near, far], 'k')
    return { redis, proxy, near, far }
  }

  /** Changes a row and evicts it, as an application does. */
  update({ cache }: TestNode, key: string, value = 'new') {
    this.db.rows.set(key, value)
    return cache.evict(key)
  }

  async #own<T extends { stop(): unknown }>(starting: Promise<T>) {
    const rig = await starting
    this.atEnd(() => rig.stop())
    return rig
  }
}

export const test = base.extend<{ scene: Scene }>({
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's dependencies from this pattern.
  scene: async ({}, use) => {
    const scene = new Scene()
    await use(scene)
    await scene.end()
  },
})

/** Reads a key on each node, and makes sure that L1 holds it. */
export async function hold(nodes: TestNode[], key: string, options?) {
  for (const { cache } of nodes) {
    await until(async () => (await cache.get(key, undefined, options)) === cache.peek(key))
  }
}

/** Resolves once the nodes are healthy and have nothing queued. */
export function recovered(...nodes: TestNode[]) {
  const well = ({ manager }) =>
    manager.health().status === 'healthy' && manager.health().queuedEvictions === 0
  return until(() => nodes.every(well), { timeout: 30_000 })
}

/** Resolves once a node has noticed a fault. */
export function degraded({ manager }: TestNode) {
  return until(() => manager.health().status === 'degraded')
}

/** What `work` gives, and how many milliseconds it takes. */
export async function timed<T>(work: () => Promise<T>) {
  const start = performance.now()
  return { value: await work(), ms: performance.now() - start }
}

/**
 * Call it when a write is done. It reads the key on and on, and checks that no read fails or hangs, and
 * that those that start more than `maxStaleness` from now give the new value.
 */
export async function expectFreshInTime({ cache }: TestNode, key: string, fresh = 'new') {
  const bound = performance.now() + MAX_STALENESS
  for (let checked = 0; checked < 5; await sleep(20)) {
    const late = performance.now() > bound
    const { value, ms } = await timed(() => cache.get(key))
    expect(ms).toBeLessThan(REDIS_TIMEOUT + SLACK)
    if (!late) continue
    expect(value).toBe(fresh)
    checked++
  }
}

/** Checks that the fleet works in full: one load serves both nodes, and an eviction reaches the other's L1. */
export async function expectInStep(a: TestNode, b: TestNode) {
  await until(
    async () => {
      await recovered(a, b)
      const key = `probe-${Math.random()}`
      const resets = b.events.reset.length
      await a.cache.get(key, () => 'shared')
      expect(await b.cache.get(key, () => 'loaded again')).toBe('shared')
      expect(b.cache.peek(key)).toBe('shared')
      expect(await a.cache.evict(key)).toBe('done')
      await until(() => b.cache.peek(key) === undefined, { timeout: 2000 })
      return b.events.reset.length === resets
    },
    { timeout: 30_000, interval: 100 },
  )
}

/** Lets a replica catch up, and then keeps it from hearing any more of its master. */
export async function stopReplication(master, replica) {
  const offset = await figureOf(master, 'master_repl_offset')
  await until(async () => (await figureOf(replica, 'slave_repl_offset')) >= offset)
  await replica.client.config('SET', 'masteruser', 'nobody', 'masterauth', 'wrong')
  await master.client.client('KILL', 'TYPE', 'replica')
}

/** `k0`, `k1` and so on. */
export function keysOf(count: number, prefix = 'k') {
  return Array.from({ length: count }, (_, index) => `${prefix}${index}`)
}

/** A figure from a server's INFO. */
export async function figureOf({ client }, name: string) {
  return Number(new RegExp(`^${name}[:=](?:calls=)?(\\d+)`, 'm').exec(await client.info('all'))?.[1] ?? 0)
}
