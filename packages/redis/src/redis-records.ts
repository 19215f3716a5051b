import { type Argument, type Connection, channelOn } from '@tiercache/connection'
import type {
  Claim,
  ClaimResult,
  Extension,
  Lease,
  Put,
  PutTerms,
  Records,
  StoreContext,
  StoredEntry,
} from '@tiercache/core/adapter'
import { CLAIM, EXTEND, FILL, RENEW } from './lease-scripts.ts'
import { Body, decodeRecord, packNumbers } from './record.ts'
import type { Answer, ArgumentsFor, Router } from './router.ts'
import type { Script } from './script.ts'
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

  async read(keys: readonly string[]): Promise<(StoredEntry | undefined)[]> {
    const names = keys.map((key) => this.#prefix + key)
    // Unlike GET, MGET takes another program's list or hash for a miss.
    const { reply, from } = await this.#router.command<(Buffer | null)[]>(names[0] as string, 'mget', names)
    return reply.map((record) => decodeRecord(record, from, this.#strict))
  }

  async claim(claims: readonly Claim[], leaseTime: number): Promise<ClaimResult[]> {
    const numbers: number[] = []
    for (const { token, seen } of claims) numbers.push(token, seen)
    const packed = packNumbers(numbers)
    const { reply, from } = await this.#run<(Buffer | number)[]>(CLAIM, keysOf(claims), () => [
      leaseTime,
      packed,
    ])
    return reply.map((result) => {
      if (typeof result === 'number') return result < 0 ? 'busy' : result
      return decodeRecord(result, from, false) as StoredEntry
    })
  }

  async renew(leases: readonly Lease[], leaseTime: number): Promise<void> {
    await this.#run(RENEW, keysOf(leases), () => [leaseTime, packNumbers(leases.map((lease) => lease.token))])
  }

  async fill(fills: readonly Put[], announce: boolean): Promise<boolean[]> {
    const keys = keysOf(fills)
    const { reply } = await this.#run<number[]>(FILL, keys, (connection) =>
      withBodies(announce ? this.#announce(connection, 'refresh', keys) : ['', ''], fills, 0),
    )
    return reply.map((stored) => stored === 1)
  }

  async extend(extensions: readonly Extension[], grace: number): Promise<(number | undefined)[]> {
    const packed = packNumbers(extensions.flatMap(({ id, maxAge }) => [id, Math.min(maxAge, LONGEST_AGE)]))
    const { reply, from } = await this.#run<number[]>(EXTEND, keysOf(extensions), () => [grace, packed])
    return reply.map((end) => (end === 0 ? undefined : from.clock.toLocal(end)))
  }

  async put(puts: readonly Put[], terms: PutTerms): Promise<boolean> {
    const keys = keysOf(puts)
    const { reply, from } = await this.#run<number>(PUT, keys, (connection) =>
      withBodies(this.#terms(connection, keys, terms), puts, terms.replicaLag),
    )
    this.#router.stranded.note(from)
    return reply === 1
  }

  async putOver(put: Put, seen: number, terms: PutTerms): Promise<boolean | StoredEntry> {
    const { reply, from } = await this.#run<number | Buffer>(PUT_OVER, [put.key], (connection) =>
      withBodies([...this.#terms(connection, [put.key], terms), seen], [put], terms.replicaLag),
    )
    this.#router.stranded.note(from)
    return typeof reply === 'number' ? reply === 1 : (decodeRecord(reply, from, false) as StoredEntry)
  }

  async evict(keys: readonly string[], replicaLag: number): Promise<void> {
    const { from } = await this.#run(EVICT, keys, (connection) => [
      ...this.#announce(connection, 'write', keys),
      replicaLag,
    ])
    this.#router.stranded.note(from)
  }

  async purge(tick: number): Promise<void> {
    const pattern = `${this.#prefix.replace(/[\\*?[\]]/g, '\\$&')}*`
    for (const connection of this.#router.masters.all) {
      let cursor = '0'
      do {
        const reply = await connection.send('scan', [cursor, 'MATCH', pattern, 'COUNT', SCAN_COUNT])
        const [next, found] = reply as [Buffer, Buffer[]]
        const names = found.map(String)
        const groups = connection.nodeId === '' && names.length > 0 ? [names] : names.map((name) => [name])
        // Entries that an earlier server wrote are as dead as any, so the origin is not compared.
        await Promise.all(groups.map((group) => this.#router.run(PURGE, group, () => [0, 0, tick])))
        cursor = String(next)
      } while (cursor !== '0')
    }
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

  #announce(connection: Connection, kind: 'write' | 'refresh', keys: readonly string[]): Argument[] {
    const { sender, announce } = this.#context
    const { channel, payload } = announce({
      kind,
      sender,
      cache: this.#cache,
      keys,
      admitted: this.#admitted,
    })
    return [channelOn(connection, channel), payload]
  }

  #terms(connection: Connection, keys: readonly string[], { replicaLag, deadline }: PutTerms): Argument[] {
    const onServer = Math.floor(connection.clock.toServer(deadline))
    return [...this.#announce(connection, 'write', keys), replicaLag, onServer]
  }
}

function keysOf(items: readonly { readonly key: string }[]): string[] {
  return items.map((item) => item.key)
}

function withBodies(args: Argument[], puts: readonly Put[], leastKeep: number): Argument[] {
  for (const { entry, grace } of puts) args.push(new Body(entry), Math.max(entry.ttl + grace, leastKeep))
  return args
}
