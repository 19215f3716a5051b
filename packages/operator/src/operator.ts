import { CacheError, type Codec, compressed, json, msgpack } from '@tiercache/core'
import {
  type CacheTerms,
  cacheMarker,
  checkName,
  escapeName,
  probeOf,
  tagMarker,
  unpackDerived,
} from './core-internals.ts'
import { decodeReport } from './decode-report.ts'
import { type EntryState, statesOf } from './entry-states.ts'
import { type FleetStatus, type FleetView, type StoredReport, viewFleet } from './fleet.ts'
import { type Inspection, valueText } from './inspect.ts'
import { type KeyPage, listKeys } from './key-list.ts'
import type { StoreAccess } from './store-access.ts'

const LOOKUP_BATCH = 50

/**
 * Looks at and steers a fleet, by what its nodes report. It has no caches of its own, and queues nothing:
 * a write is confirmed, or it rejects with the cause.
 */
export class Operator {
  readonly #access: StoreAccess
  #hasSettings = false

  constructor(access: StoreAccess) {
    this.#access = access
  }

  get namespace(): string {
    return this.#access.namespace
  }

  async fleet(): Promise<FleetView> {
    return viewFleet(this.namespace, await this.#readReports())
  }

  /** The fleet and its store's memory, which takes an answer from every master. */
  async status(): Promise<FleetStatus> {
    const [fleet, memory = []] = await Promise.all([this.fleet(), this.#access.store.inventory?.memory()])
    return { ...fleet, memory }
  }

  /** A page of the keys in L2 whose ids start with `prefix`: the first, or the one at a page's `cursor`. */
  async keys(cache: string, prefix: string, cursor?: string): Promise<KeyPage> {
    checkName(cache, 'cache')
    // Reading every report for each page would cost more than the page.
    if (!this.#hasSettings) await this.#readReports()
    return listKeys(this.#access, cache, prefix, cursor)
  }

  /** What L2 has under an id. No codec is needed, unless `withValue` is set. */
  async inspect(cache: string, id: string, withValue: boolean): Promise<Inspection> {
    const { store, clock, namespace } = this.#access
    checkName(cache, 'cache')
    const reports = await this.#readReports()
    const [entry] = await store.records(cache).read([id])
    if (entry === undefined) return { cache, key: id, state: 'absent' }
    const [state] = await statesOf(this.#access, cache, [entry])
    const derived = unpackDerived(entry)
    const fullKey = `${escapeName(namespace)}:${escapeName(cache)}:${id}`
    return {
      cache,
      key: id,
      ...(state as EntryState),
      age: Math.max(0, Math.round(clock.now() - entry.storedAt)),
      ttl: entry.ttl,
      bytes: entry.data?.length ?? 0,
      tags: entry.tags,
      ...(derived && { inputs: derived.inputs.map(([cache, key]) => ({ cache, key })) }),
      ...(withValue && { value: valueText(derived?.value ?? entry, this.#codecOf(cache, reports), fullKey) }),
    }
  }

  /** Those of the ids under which L2 has no entry. */
  async absent(cache: string, ids: readonly string[]): Promise<string[]> {
    const records = this.#access.store.records(cache)
    const absent: string[] = []
    // Only a few at a time, since each reply holds its entry's value.
    for (let start = 0; start < ids.length; start += LOOKUP_BATCH) {
      const keys = ids.slice(start, start + LOOKUP_BATCH)
      const entries = await records.read(keys)
      absent.push(...keys.filter((_, index) => entries[index] === undefined))
    }
    return absent
  }

  /**
   * Evicts ids from L2 and from every node's L1, and gives those that are known to have had no entry in L2.
   * They are evicted too, since an L1 may hold them or a load may be under way.
   */
  async evict(cache: string, ids: readonly string[]): Promise<string[]> {
    const { store, node } = this.#access
    checkName(cache, 'cache')
    const reports = await this.#readReports()
    const terms = this.#termsOf(cache, reports)
    const absent = this.#lacksL2(cache, reports) ? [] : await this.absent(cache, ids).catch(() => [])
    // While a deploy changes the option, the longest lag is the safe one.
    const replicaLag = Math.max(0, ...terms.map((one) => one.replicaLag ?? 0))
    // An eviction also tells a Bloom filter that the key may exist now.
    const filter = terms.some((one) => one.bloom) ? store.filter?.(cache) : undefined
    const admitted = filter !== undefined
    const records = store.records(cache, admitted)
    for (let start = 0; start < ids.length; start += store.maxBatch) {
      const keys = ids.slice(start, start + store.maxBatch)
      await filter?.admit(keys.map(probeOf))
      try {
        await records.evict(keys, replicaLag)
      } finally {
        node?.onWrite(cache, keys, admitted)
      }
    }
    return absent
  }

  /** Evicts the entries that have one of these tags, in every cache. */
  async evictTags(tags: readonly string[]): Promise<void> {
    await this.#setMarkers(tags.map((tag) => tagMarker(checkName(tag, 'tag'))))
  }

  async clear(cache: string): Promise<void> {
    await this.#setMarkers([cacheMarker(checkName(cache, 'cache'))])
  }

  async #readReports(): Promise<StoredReport[]> {
    const { reports } = this.#access.store
    if (reports === undefined) throw new CacheError('UNSUPPORTED', 'this shared store keeps no node reports')
    const stored = (await reports.read()).flatMap(({ node, text, age }) => {
      const report = decodeReport(text)
      return report === undefined ? [] : { ...report, id: node, age }
    })
    this.#access.adoptSettings(stored.map((report) => report.settings))
    this.#hasSettings = true
    return stored
  }

  #termsOf(cache: string, reports: readonly StoredReport[]): CacheTerms[] {
    const own = this.#access.node?.cache(cache)
    const reported = reports.flatMap((report) => report.terms.filter(({ name }) => name === cache))
    return own === undefined ? reported : [own.terms, ...reported]
  }

  #lacksL2(cache: string, reports: readonly StoredReport[]): boolean {
    const reported = reports.flatMap((report) => report.caches).filter(({ name }) => name === cache)
    return (
      this.#access.node?.cache(cache)?.hasL2 === false || reported.some(({ options }) => options.l2 === false)
    )
  }

  #codecOf(cache: string, reports: readonly StoredReport[]): Codec | undefined {
    const own = this.#access.node?.cache(cache)
    if (own !== undefined) return own.codec
    const reported = reports.flatMap((report) => report.caches).find(({ name }) => name === cache)
    const builtIn = [msgpack(), json()].flatMap((codec) => [codec, compressed(codec)])
    return builtIn.find(({ id }) => id === reported?.options.codec)
  }

  async #setMarkers(names: readonly string[]): Promise<void> {
    await this.#readReports()
    const { store, maxTagMarkers } = this.#access
    const since = Number.MAX_SAFE_INTEGER
    const { marked } = await store.mark({ names, since, known: 0, longestLife: 0, maxTagMarkers, asked: [] })
    await this.#access.node?.onMarked(names, marked)
  }
}
