import type {
  Claim,
  ClaimResult,
  Extension,
  KeysMessage,
  Lease,
  Put,
  PutTerms,
  Records,
  StoreContext,
  StoredEntry,
} from '@tiercache/core/adapter'
import type { BoundedMap } from './bounded-map.ts'

const RECORD_OVERHEAD = 200

type News = Omit<KeysMessage, 'sender' | 'cache' | 'admitted'>

/** What the store holds for one key. */
export interface MemoryRecord {
  entry: StoredEntry | undefined
  token: number
  leaseUntil: number
  /** A reader has found the lease busy. */
  awaited: boolean
  lagUntil: number
  /** When the whole record is gone. */
  keepUntil: number
}

/** One cache's records in process memory. Each method does what the Redis script of its name does. */
export class MemoryRecords implements Records {
  readonly #map: BoundedMap<MemoryRecord>
  readonly #context: StoreContext
  readonly #prefix: string
  readonly #announce: (news: News) => void

  constructor(
    map: BoundedMap<MemoryRecord>,
    context: StoreContext,
    prefix: string,
    announce: (news: News) => void,
  ) {
    this.#map = map
    this.#context = context
    this.#prefix = prefix
    this.#announce = announce
  }

  reaches(): boolean {
    return true
  }

  async read(keys: readonly string[]): Promise<(StoredEntry | undefined)[]> {
    return keys.map((key) => this.#get(key)?.entry)
  }

  async claim(claims: readonly Claim[], leaseTime: number): Promise<ClaimResult[]> {
    const now = this.#now
    return claims.map(({ key, token, seen }) => {
      const record = this.#get(key) ?? this.#set(key, undefined, now + leaseTime, -Infinity)
      if (record.entry !== undefined && record.entry.id !== seen) return record.entry
      record.awaited = record.leaseUntil > now
      if (record.awaited) return -record.token
      lease(record, token, now, leaseTime)
      return Math.max(0, record.lagUntil - now)
    })
  }

  async renew(leases: readonly Lease[], leaseTime: number): Promise<void> {
    for (const { key, token } of leases) {
      const record = this.#get(key)
      if (record?.token !== token) continue
      if (leaseTime > 0) lease(record, token, this.#now, leaseTime)
      else if (record.entry === undefined && record.lagUntil <= this.#now)
        this.#map.delete(this.#prefix + key)
      else lease(record, 0, -Infinity, 0)
    }
  }

  async fill(fills: readonly Put[], announce: boolean): Promise<boolean[]> {
    const filled: string[] = []
    const stored = fills.map((fill) => {
      const record = this.#get(fill.key)
      if (record?.token !== fill.entry.id) return false
      if (record.awaited) filled.push(fill.key)
      this.#store(fill, record.lagUntil)
      return true
    })
    if (announce && stored.includes(true)) this.#announce({ kind: 'refresh', keys: keysOf(fills) })
    else if (filled.length > 0) this.#announce({ kind: 'refresh', keys: [], filled })
    return stored
  }

  async extend(extensions: readonly Extension[], grace: number): Promise<(number | undefined)[]> {
    const now = this.#now
    return extensions.map(({ key, id, maxAge }) => {
      const record = this.#get(key)
      if (record?.entry?.id !== id || record.entry.expiresAt <= now) return undefined
      const { entry } = record
      const expiresAt = Math.max(entry.expiresAt, Math.min(now + entry.ttl, entry.storedAt + maxAge))
      record.entry = { ...entry, expiresAt }
      record.keepUntil = Math.max(record.keepUntil, expiresAt + grace)
      return expiresAt
    })
  }

  async put(puts: readonly Put[], { deadline, replicaLag }: PutTerms): Promise<boolean> {
    if (this.#now > deadline) {
      await this.evict(keysOf(puts), replicaLag)
      return false
    }
    for (const put of puts) this.#store(put, this.#now + replicaLag)
    this.#announce({ kind: 'write', keys: keysOf(puts), stored: true })
    return true
  }

  async putOver(put: Put, seen: number, terms: PutTerms): Promise<boolean | StoredEntry> {
    if (this.#now > terms.deadline) return false
    const entry = this.#get(put.key)?.entry
    return entry !== undefined && entry.id !== seen ? entry : this.put([put], terms)
  }

  async evict(keys: readonly string[], replicaLag: number): Promise<void> {
    const lagUntil = this.#now + replicaLag
    for (const key of keys) {
      if (replicaLag > 0) this.#set(key, undefined, lagUntil, lagUntil)
      else this.#map.delete(this.#prefix + key)
    }
    this.#announce({ kind: 'write', keys })
  }

  async purge(tick: number): Promise<void> {
    for (const name of this.#map.keys()) {
      const entry = name.startsWith(this.#prefix) ? this.#map.get(name)?.entry : undefined
      if (entry !== undefined && entry.tick < tick) this.#map.delete(name)
    }
  }

  get #now(): number {
    return this.#context.clock.now()
  }

  #get(key: string): MemoryRecord | undefined {
    const record = this.#map.get(this.#prefix + key)
    if (record === undefined || this.#now < record.keepUntil) return record
    this.#map.delete(this.#prefix + key)
    return undefined
  }

  #store({ key, entry, grace }: Put, lagUntil: number): void {
    const storedAt = this.#now
    const expiresAt = storedAt + entry.ttl
    // The codec's bytes may be a view that would hold on to a much larger buffer.
    const data = entry.data && new Uint8Array(entry.data)
    this.#set(key, { ...entry, data, storedAt, expiresAt }, Math.max(expiresAt + grace, lagUntil), lagUntil)
  }

  #set(key: string, entry: StoredEntry | undefined, keepUntil: number, lagUntil: number): MemoryRecord {
    const record = { entry, token: 0, leaseUntil: -Infinity, awaited: false, lagUntil, keepUntil }
    this.#map.set(this.#prefix + key, record, RECORD_OVERHEAD + key.length + (entry?.data?.length ?? 0))
    return record
  }
}

function lease(record: MemoryRecord, token: number, now: number, time: number): void {
  record.token = token
  record.leaseUntil = now + time
  // The record outlives its lease, so that a holder whose process has stalled can still fill.
  record.keepUntil = Math.max(record.keepUntil, now + 20 * time)
}

function keysOf(puts: readonly Put[]): string[] {
  return puts.map((put) => put.key)
}
