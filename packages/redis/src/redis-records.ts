import { type Argument, type Connection, channelOn } from '@tiercache/connection'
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
import { CLAIM, EXTEND, FILL, READ, RENEW } from './lease-scripts.ts'
import { Body, decodeRecord, isRecord, packNumbers, writerOf } from './record.ts'
import type { Answer, ArgumentsFor, Router } from './router.ts'
import { type Numeric, numberOf, type Script } from './script.ts'
import { EVICT, PURGE, PUT, PUT_OVER } from './write-scripts.ts'

const SCAN_COUNT = 500
const LONGEST_AGE = 2 ** 47

/** One cache's records in Redis. */
export class RedisRecords implements Records {
  readonly #router: Router
  readonly #context: StoreContext
  readonly #cache: string
  readonly #prefix: string
  readonly #strict: boolean
  readonly #admitted: boolean

  constructor(router: Router, context: StoreContext, cache: string, prefix: string, admitted: boolean) {
    this.#router = router
    this.#context = context
    this.#cache = cache
    this.#prefix = prefix
    this.#admitted = admitted
    this.#strict = context.onFailover === 'invalidate'
  }

  reaches(key: string): boolean {
    return this.#router.masters.cause === undefined || this.#router.reaches(this.#prefix + key)
  }

  read(all: readonly string[]): Promise<(StoredEntry | undefined)[]> {
    const { crossSlotReads, crossSlotScripts, readsFromMaster } = this.#router.capabilities
    const read = async (keys: readonly string[]): Promise<(StoredEntry | undefined)[]> => {
      const names = keys.map((key) => this.#prefix + key)
      // Unlike GET, MGET takes another program's list or hash for a miss.
      const { reply, from } = await (readsFromMaster
        ? this.#router.command<(Buffer | null)[]>(names[0] as string, 'mget', names)
        : this.#router.run<(Buffer | null)[]>(READ, names, () => []))
      return reply.map((record) => decodeRecord(record, from, this.#strict) ?? this.#noteMiss(record, from))
    }
    return this.#router.inSlots(all, read, readsFromMaster ? crossSlotReads : crossSlotScripts)
  }

  claim(all: readonly Claim[], leaseTime: number): Promise<ClaimResult[]> {
    return this.#router.inSlots(all, async (claims) => {
      const numbers: number[] = []
      for (const { token, seen } of claims) numbers.push(token, seen)
      const packed = packNumbers(numbers)
      const { reply, from } = await this.#run<Numeric[]>(CLAIM, keysOf(claims), () => [leaseTime, packed])
      return reply.map((result): ClaimResult => {
        if (isRecord(result)) return decodeRecord(result, from, false) as StoredEntry
        return numberOf(result)
      })
    })
  }

  async renew(all: readonly Lease[], leaseTime: number): Promise<void> {
    await this.#router.inSlots(all, async (leases) => {
      await this.#run(RENEW, keysOf(leases), () => [leaseTime, packNumbers(leases.map(({ token }) => token))])
      return []
    })
  }

  fill(all: readonly Put[], announce: boolean): Promise<boolean[]> {
    return this.#router.inSlots(all, async (fills) => {
      const keys = keysOf(fills)
      const news = {
        kind: 'refresh',
        keys: announce ? keys : [],
        filled: announce ? undefined : keys,
      } as const
      const { reply } = await this.#run<Numeric[]>(FILL, keys, (connection) =>
        withBodies([...this.#announce(connection, news), announce ? 1 : 0], fills, 0),
      )
      return reply.map((stored) => numberOf(stored) === 1)
    })
  }

  extend(all: readonly Extension[], grace: number): Promise<(number | undefined)[]> {
    return this.#router.inSlots(all, async (extensions) => {
      const packed = packNumbers(extensions.flatMap(({ id, maxAge }) => [id, Math.min(maxAge, LONGEST_AGE)]))
      const { reply, from } = await this.#run<Numeric[]>(EXTEND, keysOf(extensions), () => [grace, packed])
      return reply.map(numberOf).map((end) => (end === 0 ? undefined : from.clock.toLocal(end)))
    })
  }

  async put(all: readonly Put[], terms: PutTerms): Promise<boolean> {
    const stored = await this.#router.inSlots(all, async (puts) => {
      const keys = keysOf(puts)
      const { reply, from } = await this.#run<Numeric>(PUT, keys, (connection) =>
        withBodies(this.#terms(connection, keys, terms), puts, terms.replicaLag),
      )
      this.#router.unreplicated.note(from)
      return [numberOf(reply) === 1]
    })
    return !stored.includes(false)
  }

  async putOver(put: Put, seen: number, terms: PutTerms): Promise<boolean | StoredEntry> {
    const { reply, from } = await this.#run<Numeric>(PUT_OVER, [put.key], (connection) =>
      withBodies([...this.#terms(connection, [put.key], terms), seen], [put], terms.replicaLag),
    )
    this.#router.unreplicated.note(from)
    return isRecord(reply) ? (decodeRecord(reply, from, false) as StoredEntry) : numberOf(reply) === 1
  }

  async evict(all: readonly string[], replicaLag: number): Promise<void> {
    await this.#router.inSlots(all, async (keys) => {
      const { from } = await this.#run(EVICT, keys, (connection) => [
        ...this.#announce(connection, { kind: 'write', keys }),
        replicaLag,
      ])
      this.#router.unreplicated.note(from)
      return []
    })
  }

  async purge(tick: number): Promise<void> {
    const pattern = `${this.#prefix.replace(/[\\*?[\]]/g, '\\$&')}*`
    for (const connection of this.#router.masters.all) {
      let cursor = '0'
      if (connection.available) await connection.connect()
      do {
        const reply = await connection.send('scan', [cursor, 'MATCH', pattern, 'COUNT', SCAN_COUNT])
        const [next, found] = reply as [Buffer, Buffer[]]
        const names = found.map(String)
        const together = connection.nodeId === '' && this.#router.capabilities.crossSlotScripts
        const groups = together && names.length > 0 ? [names] : names.map((name) => [name])
        // Entries that an earlier server wrote are as dead as any, so the origin is not compared.
        await Promise.all(groups.map((group) => this.#router.run(PURGE, group, () => [0, 0, tick])))
        cursor = String(next)
      } while (cursor !== '0')
    }
  }

  /** An entry that was left out has another origin. If it is a new one, nodes disagree on who the server is. */
  #noteMiss(record: Buffer | null, from: Connection): undefined {
    const writer = writerOf(record)
    if (writer) this.#router.identity.onOtherOrigin(from, writer.origin, from.clock.toLocal(writer.storedAt))
    return undefined
  }

  #run<T>(script: Script, keys: readonly string[], args: ArgumentsFor): Promise<Answer<T>> {
    const names = keys.map((key) => this.#prefix + key)
    const strict = this.#strict ? 1 : 0
    return this.#router.run(script, names, (connection) => [
      connection.server.origin,
      strict,
      ...args(connection),
    ])
  }

  #announce(connection: Connection, news: Omit<KeysMessage, 'sender' | 'cache' | 'admitted'>): Argument[] {
    const { sender, announce } = this.#context
    const { kind, keys, stored, filled } = news
    const message = { kind, sender, cache: this.#cache, keys, admitted: this.#admitted, stored, filled }
    const { channel, payload } = announce(message)
    return [channelOn(connection, channel), payload]
  }

  #terms(connection: Connection, keys: readonly string[], { replicaLag, deadline }: PutTerms): Argument[] {
    const onServer = Math.floor(connection.clock.toServer(deadline))
    return [...this.#announce(connection, { kind: 'write', keys, stored: true }), replicaLag, onServer]
  }
}

function keysOf(items: readonly { readonly key: string }[]): string[] {
  return items.map((item) => item.key)
}

function withBodies(args: Argument[], puts: readonly Put[], leastKeep: number): Argument[] {
  for (const { entry, grace } of puts) args.push(new Body(entry), Math.max(entry.ttl + grace, leastKeep))
  return args
}
