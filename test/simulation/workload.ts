import type { LoadContext } from '@tiercache/core'
import { Client, contentOf, describe } from './client.ts'
import type { Fleet, Member } from './fleet.ts'
import type { Value } from './history.ts'
import type { CallKind } from './kinds.ts'
import { leasing } from './lease.ts'

/** What a failing loader throws. */
export const SOURCE_DOWN = new Error('the source is down')

const ABSENT_KEYS = Array.from({ length: 40 }, (_, index) => `absent-${index}`)

/** The random arguments of one call. */
interface Draw {
  readonly cache: string
  readonly key: string
  readonly keys: string[]
  readonly tags: string[]
  readonly ttl: number
}

const READS = {
  get: (client: Client, { cache, key }: Draw) =>
    client.read('get', cache, [key], async () => [await client.cache(cache).get(key)]),
  getMany: (client: Client, { cache, keys }: Draw) =>
    client.read('getMany', cache, keys, () => client.cache(cache).getMany(keys)),
  has: (client: Client, { cache, key }: Draw) =>
    client.read('has', cache, [key], async () => [(await client.cache(cache).has(key)) || undefined]),
  peek: (client: Client, { cache, key }: Draw) =>
    client.read('peek', cache, [key], async () => [client.cache(cache).peek(key)]),
  /** A long run of misses, after which a node may expect more and read in another way. */
  async scan({ node }: Client, { cache }: Draw) {
    if (node.closing === undefined) await node.manager.getCache(cache).getMany(ABSENT_KEYS)
  },
  load(client: Client, draw: Draw) {
    const { load, options } = loaderFor(client, draw)
    const loader = async (key: string, context: LoadContext) => (await load([key], context)).get(key) ?? null
    const call = async (signal?: AbortSignal) => [
      await client.cache(draw.cache).get(draw.key, loader, { ...options, signal }),
    ]
    return client.read('load', draw.cache, [draw.key], call)
  },
  loadMany(client: Client, draw: Draw) {
    const { load, options } = loaderFor(client, draw)
    const call = (signal?: AbortSignal) =>
      client.cache(draw.cache).getMany(draw.keys, load, { ...options, signal })
    return client.read('loadMany', draw.cache, draw.keys, call)
  },
  lease: leasing,
}

const WRITES = {
  put: (client: Client, draw: Draw) =>
    putting(client, 'put', { ...draw, keys: [draw.key] }, ([value]) =>
      client.cache(draw.cache).put(draw.key, contentOf(value as Value), termsOf(draw)),
    ),
  putMany: (client: Client, draw: Draw) =>
    putting(client, 'put', draw, (values) => {
      const pairs = values.map((value) => [value.key, contentOf(value)] as const)
      return client.cache(draw.cache).putMany(pairs, termsOf(draw))
    }),
  async putIfAbsent(client: Client, draw: Draw) {
    if (!client.fleet.planOf(draw).l2) return
    await putting(client, 'putIfAbsent', { ...draw, keys: [draw.key] }, ([value]) =>
      client.cache(draw.cache).putIfAbsent(draw.key, contentOf(value as Value), termsOf(draw)),
    )
  },
  evict: (client: Client, { cache, key }: Draw) =>
    client.write('evict', { cache, keys: [key] }, () => client.cache(cache).evict(key)),
  evictMany: (client: Client, { cache, keys }: Draw) =>
    client.write('evictMany', { cache, keys }, () => client.cache(cache).evictMany(keys)),
  clear(client: Client, { cache }: Draw) {
    const purge = client.fleet.world.random.chance(0.2)
    return client.write('clear', { cache }, () => client.cache(cache).clear({ purge }))
  },
  evictTags(client: Client) {
    const tags = client.fleet.world.random.some(client.fleet.scenario.tags)
    return client.write('evictTags', { tags }, () => client.node.manager.evictTags(tags))
  },
  async transaction(client: Client) {
    if (client.transaction !== undefined) return
    const { random } = client.fleet.world
    await client.transact(async (inside) => {
      for (let calls = random.between(1, 4); calls > 0; calls--) await callAtRandom(inside, true)
      await client.node.process.sleep(random.spread(0.1, 200))
    })
  },
}

const ALL = { ...READS, ...WRITES } satisfies Record<CallKind, unknown>

/**
 * Spreads bursts of calls over the run. Those of a burst come in one tick, or close enough to race.
 * It tells where and when writes may be called.
 */
export function scheduleCalls(fleet: Fleet) {
  const { world, scenario, nodes } = fleet
  const { random } = world
  const writes: { node: Member; at: number }[] = []
  for (let bursts = 0; bursts < 25; bursts++) {
    let at = world.now + (bursts === 0 ? 0 : random.next() * scenario.duration)
    // Some bursts stay on one node, where calls join and wait for each other.
    const among = random.chance(0.3) ? [random.pick(nodes)] : nodes
    for (let steps = random.spread(1, 6); steps > 0; steps--) {
      const client = new Client(fleet, random.pick(among))
      const writing = random.chance(scenario.writing)
      if (writing) writes.push({ node: client.node, at })
      client.node.process.at(at, () => {
        do void callAtRandom(client, writing)
        while (random.chance(0.25))
      })
      at += random.spread(0.05, 20)
    }
  }
  return writes
}

/** Reads every key on every node, so that whatever was left behind is seen. */
export function readEverything(fleet: Fleet, kind: 'getMany' | 'loadMany') {
  const { caches, keys } = fleet.scenario
  for (const node of fleet.running) {
    for (const cache of Object.keys(caches)) {
      void READS[kind](new Client(fleet, node), { ...drawFor(fleet, cache), keys })
    }
  }
}

/** Makes one kind of write on a node, of every key in every cache as far as that kind goes. */
export function writeEverything(fleet: Fleet, node: Member) {
  const { caches, keys } = fleet.scenario
  const kind = fleet.world.random.pick(['evictMany', 'putMany', 'clear', 'evictTags'] as const)
  for (const cache of Object.keys(caches)) {
    void WRITES[kind](new Client(fleet, node), { ...drawFor(fleet, cache), keys })
  }
}

function callAtRandom(client: Client, mayWrite: boolean): Promise<void> {
  const { world, scenario } = client.fleet
  const kind = world.random.pick(scenario.calls.filter((kind) => mayWrite || kind in READS))
  return ALL[kind](client, drawFor(client.fleet, world.random.pick(Object.keys(scenario.caches))))
}

function drawFor(fleet: Fleet, cache: string): Draw {
  const { random } = fleet.world
  const { keys, tags } = fleet.scenario
  return {
    cache,
    key: random.pick(keys),
    keys: random.some(keys),
    tags: random.chance(0.7) ? random.some(tags) : [],
    ttl: random.chance(0.1) ? random.pick([120, 2500]) : fleet.planOf({ cache }).ttl,
  }
}

/** A loader reads only a later key or cache, so that the application itself has no cycle. */
function drawAfter(fleet: Fleet, cache: string, keys: string[]): Draw | undefined {
  const { scenario, world } = fleet
  const later = scenario.keys.slice(1 + Math.max(...keys.map((key) => scenario.keys.indexOf(key))))
  if (cache === 'a' && 'b' in scenario.caches && world.random.chance(0.5)) return drawFor(fleet, 'b')
  return later.length > 0 ? { ...drawFor(fleet, cache), key: world.random.pick(later) } : undefined
}

function termsOf({ ttl, tags }: Draw) {
  return { ttl, tags }
}

function putting(
  client: Client,
  source: Value['source'],
  draw: Draw,
  call: (values: Value[]) => Promise<unknown>,
) {
  const { cache, keys, tags, ttl } = draw
  const values = () => keys.map((key) => client.newValue({ source, cache, key, tags, ttl }))
  return client.write(source, { cache, keys }, call, values)
}

/** A loader that takes its time and may fail. Its tags are known up front, or only once it ends. */
function loaderFor(client: Client, { cache, tags, ttl }: Draw) {
  const { fleet, transaction } = client
  const { history, scenario, world } = fleet
  const asked = history.now()
  const tagging = world.random.pick(['list', 'function', 'context'] as const)
  const load = async (keys: string[], context: LoadContext) => {
    const values = keys.map((key) =>
      client.newValue({ source: 'load', cache, key, tags, ttl, asked, transaction }),
    )
    client.log(() => `loads ${cache}:${keys} as ${values.map(describe)}, tags by ${tagging}`)
    const inner = world.random.chance(scenario.nesting) ? drawAfter(fleet, cache, keys) : undefined
    if (inner !== undefined) {
      for (const value of values) value.worksFrom = Infinity
      await READS.load(client, inner)
      for (const value of values) value.worksFrom = world.now
    }
    await client.node.process.sleep(world.random.spread(0.1, scenario.slowestLoad))
    const failed = world.random.chance(scenario.failingLoads)
    for (const value of values) Object.assign(value, { ended: history.now(), failed })
    client.log(() => `${failed ? 'fails to load' : 'has loaded'} ${values.map(({ id }) => id)}`)
    if (failed) throw SOURCE_DOWN
    if (tagging === 'context') context.tags = tags
    return new Map(values.map((value) => [value.key, contentOf(value)]))
  }
  return { load, options: { ttl, tags: { list: tags, function: () => tags, context: undefined }[tagging] } }
}
