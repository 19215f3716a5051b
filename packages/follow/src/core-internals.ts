// All that the followers take from behind core's public API.
import { randomInt } from 'node:crypto'
import { CacheError, type WriteResult } from '@tiercache/core'
import {
  type CacheTerms,
  cacheMarker,
  EVERYTHING,
  type FollowerReport,
  kindOf,
  nodeOf,
  probeOf,
} from '@tiercache/core/adapter'
import { decodeReport } from '@tiercache/operator'

export {
  checkFields,
  checkFunction,
  checkName,
  checkObject,
  checkTags,
  closest,
  describe,
  detached,
  hasCode,
  keyId,
  keyOfId,
  kindOf,
  pathTo,
} from '@tiercache/core/adapter'

/** In a Cluster, each call carries one key. */
const CALLS_AT_ONCE = 200

/** What it takes to evict from a cache as its nodes would. */
export type Terms = Required<Omit<CacheTerms, 'name'>>

/** The node that a follower runs on. A cache that is named here need not be open on it. */
export interface LocalNode {
  readonly namespace: string
  readonly strict: boolean
  isClosed(): boolean
  isOpen(cache: string): boolean
  warn(message: string): void
  emitError(cache: string, error: unknown): void
  /** Adds a follower to the node's reports, and gives what removes it. */
  report(follower: () => FollowerReport): () => void
  /** What each node says of each of its caches. */
  readTerms(): Promise<CacheTerms[]>
  clear(caches: Iterable<string> | 'all'): Promise<WriteResult>
  /** Evicts from L2, from the other nodes, and what this one has derived from the keys, or rejects. */
  evictElsewhere(cache: string, ids: readonly string[], terms: Terms): Promise<void>
  /** The text in an entry of L2, which no clear or tag affects. */
  readText(cache: string, key: string): Promise<string | undefined>
  writeText(cache: string, key: string, text: string, ttl: number): Promise<void>
}

/** What is behind a manager. It throws for what is no manager, and for a closed one. */
export function localNodeOf(manager: unknown): LocalNode {
  const node = nodeOf(manager)
  if (node === undefined) {
    throw new CacheError('INVALID_ARGUMENT', `manager: got ${kindOf(manager)}; expected a CacheManager`)
  }
  const { settings, events, store, clock, link } = node
  link.checkOpen()
  return {
    namespace: settings.namespace,
    strict: settings.strict,
    isClosed: () => link.closed,
    isOpen: (cache) => node.caches.has(cache),
    warn: (message) => events.log('warn', message),
    emitError: (cache, error) => events.emit('error', { cache, error }),
    report: (follower) => node.reporter.addFollower(follower),
    async readTerms() {
      const reports = (await store.reports?.read()) ?? []
      return reports.flatMap(({ text }) => decodeReport(text)?.terms ?? [])
    },
    clear: (caches) =>
      node.markerWrites.write(caches === 'all' ? [EVERYTHING] : [...caches].map(cacheMarker)),
    async evictElsewhere(cache, ids, { replicaLag, bloom }) {
      const filter = bloom ? store.filter?.(cache) : undefined
      const admitted = filter !== undefined
      const records = store.records(cache, admitted)
      let next = 0
      const work = async (): Promise<void> => {
        while (next < ids.length) {
          const some = ids.slice(next, next + store.maxBatch)
          next += some.length
          await filter?.admit(some.map(probeOf))
          await records.evict(some, replicaLag).finally(() => node.hearOwnWrite(cache, some, admitted))
        }
      }
      await Promise.all(Array.from({ length: Math.min(CALLS_AT_ONCE, ids.length) }, work))
    },
    async readText(cache, key) {
      const [entry] = await store.records(cache).read([key])
      return entry?.data ? Buffer.from(entry.data).toString() : undefined
    },
    async writeText(cache, key, text, ttl) {
      const id = randomInt(1, 2 ** 47)
      const entry = { id, ttl, data: Buffer.from(text), codec: 0, tags: [], tick: 0, final: false }
      const terms = { deadline: clock.now() + settings.redisTimeout, replicaLag: 0 }
      await store.records(cache).put([{ key, entry, grace: 0 }], terms)
    },
  }
}
