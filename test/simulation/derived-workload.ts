import type { Client } from './client.ts'
import type { Fleet } from './fleet.ts'
import { type Moment, NEVER, type Read } from './history.ts'
import type { CachePlan } from './scenario.ts'
import { SOURCE_DOWN } from './workload.ts'

/** A page is built from cards and from the scenario's own caches, and a card from those alone. */
export type DerivedCache = 'page' | 'card'

/** An answer that a derived loader got. */
export interface Input {
  readonly cache: string
  readonly key: string
  /** A value's id, `null`, or `undefined` for a miss. */
  readonly result: unknown
  readonly ended: Moment
}

/** What one load of a derived cache gave. */
export interface Built {
  readonly cache: DerivedCache
  readonly key: string
  readonly inputs: Input[]
  readonly began: Moment
  ended: Moment
  /** When L2 took it. */
  stored: Moment
}

/** The calls on the derived caches of one run, and what came of them. */
export class DerivedWorkload {
  readonly built = new Map<unknown, Built>()
  readonly reads: Read[] = []

  constructor(readonly plans: Record<DerivedCache, CachePlan & { derived: boolean }>) {}

  /** Makes one call. A node that `mayLoad` nothing never opens the cache of an input. */
  async call(client: Client, mayLoad: boolean) {
    const { world, scenario } = client.fleet
    const { random } = world
    const [cache, key] = [random.pick(['page', 'page', 'card'] as const), random.pick(scenario.keys)]
    const verb = random.pick(mayLoad ? ['load', 'load', 'load', 'get', 'peek', 'evict'] : ['get', 'peek'])
    if (verb !== 'evict') await this.read(client, verb, cache, key)
    else if (random.chance(0.3))
      await client.write(verb, { cache, keys: [key] }, () => this.#open(client, cache).evict(key))
  }

  async read(client: Client, verb: string, name: DerivedCache, key: string) {
    const { reads } = client.fleet.history
    if (client.node.closing) return undefined
    const cache = this.#open(client, name)
    const loader = verb === 'load' ? () => this.#build(client, name, key) : undefined
    const index = reads.length
    const reading = client.read(verb, name, [key], async (signal) => [
      await (verb === 'peek' ? cache.peek(key) : cache.get(key, loader, { signal })),
    ])
    const read = reads[index] as Read
    this.reads.push(read)
    await reading
    return read
  }

  #open({ node }: Client, name: DerivedCache) {
    return node.manager.getCache<string, string>(name, this.plans[name])
  }

  async #build(client: Client, cache: DerivedCache, key: string) {
    const { world, scenario, history } = client.fleet
    const { random } = world
    const id = `${cache}${this.built.size}`
    const built: Built = { cache, key, inputs: [], began: history.now(), ended: NEVER, stored: NEVER }
    this.built.set(id, built)
    client.log(() => `builds ${cache}:${key} as ${id}`)
    for (let reads = random.between(0, 2); reads > 0; reads--) {
      const nested = cache === 'page' && random.chance(0.5)
      const read = await (nested
        ? this.read(client, 'load', 'card', random.pick(scenario.keys))
        : readInput(client))
      if (read !== undefined && read.error === undefined) built.inputs.push({ result: undefined, ...read })
      await client.node.process.sleep(random.spread(0.1, scenario.slowestLoad))
    }
    built.ended = history.now()
    if (random.chance(scenario.failingLoads / 2)) throw SOURCE_DOWN
    client.log(() => `has built ${id} from ${built.inputs.map(({ result }) => `${result}`)}`)
    return id
  }
}

/** Reads one key of the scenario's own caches, in any way. */
async function readInput(client: Client) {
  const { world, scenario, history }: Fleet = client.fleet
  const { random } = world
  const [name, key] = [random.pick(Object.keys(scenario.caches)), random.pick(scenario.keys)]
  const verb = random.chance(0.8) ? random.pick(['load', 'loadMany']) : random.pick(['get', 'peek'])
  const tags = random.some(scenario.tags)
  const asked = history.now()
  const load = async () => {
    const { ttl } = client.fleet.planOf({ cache: name })
    const value = client.newValue({ source: 'load', cache: name, key, tags, ttl, asked })
    client.log(() => `loads ${name}:${key} as ${value.id}[${tags}]`)
    await client.node.process.sleep(random.spread(0.1, scenario.slowestLoad))
    Object.assign(value, { ended: history.now(), failed: random.chance(scenario.failingLoads) })
    if (value.failed) throw SOURCE_DOWN
    return value.isNull ? null : value.id
  }
  const index = history.reads.length
  const reading = client.read(verb, name, [key], async (signal) => {
    const cache = client.cache(name)
    if (verb === 'loadMany')
      return cache.getMany([key], async () => new Map([[key, await load()]]), { tags, signal })
    return [
      await (verb === 'peek'
        ? cache.peek(key)
        : cache.get(key, verb === 'load' ? load : undefined, { tags, signal })),
    ]
  })
  const read = history.reads[index]
  await reading
  return read
}
