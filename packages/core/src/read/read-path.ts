import { type LocalEntry, lifeOf } from '../entries/l1.ts'
import { NO_TAGS } from '../entries/terms.ts'
import { CacheError } from '../errors.ts'
import type { Key } from '../keys/key.ts'
import { STEP } from '../node/batcher.ts'
import type { Parts } from '../parts.ts'
import { Patience } from '../time/patience.ts'
import { sleep } from '../time/system-clock.ts'
import type { Transaction } from '../transactions/transactions.ts'
import { canLoad, Flight, MISS, type Request } from './flights.ts'

const FIRST_POLL = 2
const LONGEST_POLL = 100

/** One call of `get` or `getMany`. */
interface Call {
  readonly request: Request
  readonly transaction: Transaction | undefined
  /** The flights that it has started, rather than joined. */
  readonly flights: Flight[]
  /** Set once it has waited for Redis. */
  patience: Patience | undefined
}

/** A read from top to bottom: L1, join a flight, L2, take the lease, and on to `Loads`. */
export class ReadPath {
  readonly #parts: Parts

  constructor(parts: Parts) {
    this.#parts = parts
  }

  /** Reads one key. Without a loader, a miss gives `MISS`. */
  read(id: string, key: Key, request: Request): Promise<unknown> {
    const call = this.#begin(request)
    const first = this.#parts.writes.pendingOn(id) ?? this.#parts.node.link.starting
    if (first === undefined) return this.#readNow(id, key, call)
    call.patience = this.#patience(1)
    return call.patience.waitFor(first).then(() => this.#readNow(id, key, call))
  }

  /** Reads several keys, with one trip to L2 and one call of a batch loader. */
  async readMany(ids: readonly string[], keys: readonly Key[], request: Request): Promise<unknown[]> {
    const { writes, node } = this.#parts
    const call = this.#begin(request)
    const first = new Set<Promise<unknown> | undefined>([node.link.starting])
    for (const id of ids) first.add(writes.pendingOn(id))
    first.delete(undefined)
    if (first.size > 0) {
      call.patience = this.#patience(ids.length)
      await call.patience.waitFor(Promise.allSettled(first))
    }
    const answers = ids.map((id, index) => this.#answer(id, keys[index] as Key, call))
    if (call.flights.length > 0) void this.#fetch(call)
    return Promise.all(answers)
  }

  /** Answers from an L1 entry. */
  hit(id: string, entry: LocalEntry): Promise<unknown> {
    const { counters, policy, l1 } = this.#parts
    counters.countHit(id)
    return policy.values === 'copy' ? this.#copyOf(id, entry.value) : l1.answer(entry)
  }

  #begin(request: Request): Call {
    const { node } = this.#parts
    node.checkOpen()
    return { request, transaction: node.transactions.current(), flights: [], patience: undefined }
  }

  #readNow(id: string, key: Key, call: Call): Promise<unknown> {
    const answer = this.#answer(id, key, call)
    if (call.flights.length > 0) void this.#fetch(call)
    return answer
  }

  #answer(id: string, key: Key, call: Call): Promise<unknown> {
    const { node, policy, l1, flights, writes, renewals } = this.#parts
    const { request, transaction } = call
    if (transaction === undefined) renewals?.noteRead(id, key, request)

    const entry = l1.get(id)
    if (entry !== undefined && !transaction?.covers(this.#parts, id, entry.tags)) {
      if (entry.life && transaction === undefined) renewals?.preload(id, key, entry.life, request)
      return this.hit(id, entry)
    }

    // What a transaction loads may be uncommitted, and a load outside it may wait for its row locks.
    const shares = transaction === undefined && policy.enabled
    const now = node.clock.now()
    const home = canLoad(request) ? flights.loads : flights.lookups
    const running = shares ? home.get(id) : undefined
    if (running !== undefined && this.#mayJoin(running, now)) return this.#join(running, request, now)

    const flight = new Flight(id, key, now, node.markers.version)
    if (typeof request.terms.tags !== 'function') flight.tags = request.terms.tags
    flight.nested = node.nesting.inLoader()
    // A write that is still pending here was called after this read, or Redis is slow to take it.
    const writing = writes.pendingOn(id) !== undefined
    if (shares && !writing) flights.add(home, flight, running)
    else flight.outdated = true
    flight.alone = !policy.enabled || (writing && call.patience?.exhausted === true)
    flight.alone ||= transaction?.covers(this.#parts, id, NO_TAGS) ?? false
    call.flights.push(flight)
    return this.#handOut(flight)
  }

  #mayJoin(flight: Flight, now: number): boolean {
    const { node, policy, leases } = this.#parts
    if (flight.loading && node.markers.evictedSince(flight.tags, flight.version)) {
      leases.release(flight)
      return false
    }
    return node.link.vouchesFor(flight.readAt, now - policy.maxStaleness)
  }

  #join(flight: Flight, request: Request, now: number): Promise<unknown> {
    const { node, policy } = this.#parts
    if (flight.calling) {
      return Promise.reject(new CacheError('LOAD_CYCLE', `cache ${policy.name}: a loader reads its own key`))
    }
    if (node.nesting.inLoader()) {
      flight.nested = true
      flight.hurry?.()
    }
    flight.askedAt = now
    flight.callers++
    if (!flight.loading || flight.version === node.markers.version) return this.#handOut(flight)
    // Some marker was set since the load began. Whether it covers the entry shows only at the end.
    return flight.answer.then((value) => {
      const evicted = node.markers.evictedSince(flight.tags, flight.version)
      return evicted
        ? this.#readNow(flight.id, flight.key, this.#again(request))
        : this.#copyOf(flight.id, value)
    })
  }

  #again(request: Request): Call {
    return { request, transaction: undefined, flights: [], patience: this.#patience(1) }
  }

  async #fetch(call: Call): Promise<void> {
    const { node, policy, l2, loads } = this.#parts
    const { request, flights } = call
    const startedAt = node.watchdog.now()

    for (const flight of flights) flight.alone ||= !l2.serves(flight.id)
    const asking = flights.some(isAlone) ? flights.filter((flight) => !flight.alone) : flights
    if (asking.length > 0) {
      // One round trip is bounded by the store itself.
      const lookup = l2.lookups.addAll(asking)
      if (call.patience === undefined) await lookup
      else await this.#ask(asking, lookup, call.patience)
    }
    let misses = flights.filter((flight) => !this.#takeHit(flight, call))
    if (misses.length === 0) return
    let patience = call.patience ?? this.#patience(flights.length)
    if (call.patience === undefined) patience.spendSince(startedAt)
    // A load asks the write-behind queue itself. A miss that may end without one asks here.
    const { source, guard } = this.#parts
    if (source !== undefined && (guard !== undefined || !canLoad(request))) {
      misses = await source.answerQueued(misses, patience)
    }
    if (!canLoad(request)) {
      for (const flight of misses) this.#parts.settle(flight, MISS)
      return
    }

    if (this.#parts.guard !== undefined) misses = await this.#screen(misses, call, patience)
    const giveUpAt = node.clock.now() + policy.load.wait
    for (let poll = FIRST_POLL; ; poll = Math.min(poll * 1.5, LONGEST_POLL)) {
      for (const flight of misses) flight.alone ||= call.transaction !== undefined || !l2.serves(flight.id)
      const claiming = misses.filter((flight) => !flight.alone)
      if (claiming.length > 0) await this.#ask(claiming, l2.claims.addAll(claiming), patience)
      misses = misses.filter((flight) => !this.#takeHit(flight, call))

      const overdue = node.clock.now() >= giveUpAt
      for (const flight of misses) flight.alone ||= overdue && flight.busy
      const won = misses.filter(mayLoad)
      misses = misses.filter((flight) => !mayLoad(flight))
      loads.start(won, request, misses.length === 0 ? patience : patience.copy())
      if (misses.length === 0) return
      if (!misses.some((flight) => flight.busy)) continue

      // Another node is loading. Waiting for it is not waiting for Redis, so patience starts afresh.
      await sleep(node.clock, Math.min(poll, Math.max(0, giveUpAt - node.clock.now())))
      patience = this.#patience(misses.length)
    }
  }

  /** Answers the flights whose keys surely do not exist, and gives the rest. */
  async #screen(flights: Flight[], { transaction }: Call, patience: Patience): Promise<Flight[]> {
    const { node, policy, guard, unconfirmed, writes } = this.#parts
    // The filter lacks what this node has written but not yet delivered, and what a transaction has inserted.
    if (!policy.enabled || transaction !== undefined || node.markers.isClearing(policy.name)) return flights
    const absent = guard?.absent(flights.filter(({ id }) => !unconfirmed.has(id) && !writes.pendingOn(id)))
    if (absent === undefined || !(await patience.waitFor(absent))) return flights
    for (const flight of await absent) {
      this.#parts.counters.bloomAnswers += flight.callers
      this.#parts.settle(flight, undefined)
    }
    return flights.filter((flight) => !flight.settled)
  }

  async #ask(flights: readonly Flight[], reply: Promise<unknown>, patience: Patience): Promise<void> {
    if (await patience.waitFor(reply)) return
    for (const flight of flights) this.#parts.leases.abandon(flight)
  }

  /** Answers a flight with the entry that L2 just gave, if that is still good. */
  #takeHit(flight: Flight, { request, transaction }: Call): boolean {
    const { node, l2, renewals } = this.#parts
    const { id, found, value } = flight
    flight.found = undefined
    if (found === undefined || !l2.isCurrent(found, node.clock.now())) return false
    if (transaction?.covers(this.#parts, id, found.tags)) return false
    const life = lifeOf(found, found.storedAt, found.expiresAt)
    flight.outcome = 'l2Hits'
    this.#parts.keep(flight, value, found, life)
    this.#parts.settle(flight, value)
    if (transaction === undefined) renewals?.preload(id, flight.key, life, request)
    return true
  }

  #handOut({ id, answer }: Flight): Promise<unknown> {
    const { policy, values } = this.#parts
    return policy.values === 'copy' ? answer.then((value) => values.handOut(id, value)) : answer
  }

  async #copyOf(id: string, value: unknown): Promise<unknown> {
    return this.#parts.values.handOut(id, value)
  }

  #patience(keys: number): Patience {
    const { watchdog, settings } = this.#parts.node
    return new Patience(watchdog, settings.redisTimeout * Math.ceil(keys / STEP))
  }
}

function isAlone(flight: Flight): boolean {
  return flight.alone
}

function mayLoad(flight: Flight): boolean {
  return flight.alone || flight.token !== 0
}
