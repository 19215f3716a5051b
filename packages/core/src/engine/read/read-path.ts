import type { Key } from '../../base/keys/key.ts'
import type { Policy } from '../../base/options/policy.ts'
import { abortable } from '../../base/time/abortable.ts'
import { captureContext } from '../../base/time/async-context.ts'
import type { Budget } from '../../base/time/budget.ts'
import { allOf, LONGEST_WAIT } from '../../node/batcher.ts'
import type { Monitor } from '../../node/monitor.ts'
import type { StoreClient } from '../../node/store-client.ts'
import { isStorable } from '../drafts.ts'
import type { Isolation } from '../isolation.ts'
import type { L1 } from '../l1.ts'
import { type Life, lifeOf } from '../life.ts'
import { canLoad, MISS, type Request, reusable } from '../request.ts'
import { currentIsolation, type Seams, type Step } from '../seams.ts'
import { NO_TAGS } from '../terms.ts'
import type { WritePath } from '../write/write-path.ts'
import type { ActiveReads } from './active-reads.ts'
import type { L2Reads } from './l2-reads.ts'
import { Fill, type Leases } from './leases.ts'
import { LoadBatches } from './load-batches.ts'
import type { Pass } from './load-limit.ts'
import type { Load, Loads } from './loads.ts'
import { type Caller, createRead, type Read } from './read.ts'

const FIRST_POLL = 2
const LONGEST_POLL = 100
/** Calls that begin this close together count as having the same budget. */
const SAME_TIME = 10
/** A caller waits for this many holders that give no value. A line of them could otherwise hold it up for ever. */
const MAX_HANDOVERS = 2

/** An entry to load anew. */
export interface Due {
  readonly id: string
  readonly key: Key
  /** The entry that this node knows. If L2 has another by now, that one is taken instead. */
  readonly life: Life | undefined
}

/** One call of `get` or `getMany`. */
interface Call {
  readonly request: Request
  readonly isolation: Isolation | undefined
  /** The reads that it has started rather than joined. */
  readonly reads: Read[]
  readonly signal: AbortSignal | undefined
  /** Those that it has joined, if it has a signal. */
  readonly joined: Read[] | undefined
  /** For a second try: the load that the caller joined, and that a tag eviction turned out to have overtaken. */
  readonly retryOf: Read | undefined
  /** How many holders the caller has waited for in vain. */
  readonly handovers: number
  /** What the load that it waited for in vain has left of the time to wait for Redis. */
  readonly budget: Budget | undefined
}

/**
 * The way of every read, from top to bottom: L1, join, L2, lease, load, fill, answer.
 * Each step answers the reads that it can, and hands the rest to the next.
 */
export class ReadPath {
  /** The single reads that share the lookup which is being gathered. */
  #gathering: { readonly reply: Promise<unknown>; readonly reads: Read[] } | undefined
  /** The reads whose loader has not been called, and that have no answer. */
  #waiting = 0
  readonly #batches: LoadBatches | undefined

  constructor(
    private readonly policy: Policy,
    private readonly l1: L1,
    private readonly active: ActiveReads,
    private readonly l2: L2Reads,
    private readonly leases: Leases,
    private readonly loads: Loads,
    private readonly writes: WritePath,
    private readonly client: StoreClient,
    private readonly seams: Seams,
    private readonly monitor: Monitor,
  ) {
    this.#batches = policy.load.batch ? new LoadBatches(client.clock) : undefined
  }

  /** How many keys wait for Redis or for another node's load, and how many for a place under the load limit. */
  get waiting(): { reads: number; loads: number } {
    const { queued } = this.loads.limit
    return { reads: this.#waiting - queued, loads: queued }
  }

  /** Reads one key. Without a loader, a miss gives `MISS`. */
  read(id: string, key: Key, request: Request, signal?: AbortSignal): Promise<unknown> {
    this.client.link.checkOpen()
    return this.#readOne(id, key, callOf(request, currentIsolation(this.seams), signal))
  }

  /** Reads several keys, with one trip to L2 and one call of a batch loader. */
  readMany(
    ids: readonly string[],
    keys: readonly Key[],
    request: Request,
    signal?: AbortSignal,
  ): Promise<unknown[]> {
    this.client.link.checkOpen()
    const call = callOf(request, currentIsolation(this.seams), signal)
    const answers = ids.map((id, index) => this.#readKey(id, keys[index] as Key, call))
    this.#start(call)
    return this.#untilAborted(Promise.all(answers), call)
  }

  /** Loads entries anew in the background, from step 4 on. A read that leaves it to another node gives `MISS`. */
  reload(due: readonly Due[], request: Request): readonly Read[] {
    const caller: Caller = { request, isolation: undefined, context: captureContext(), background: true }
    const reads: Read[] = []
    for (const { id, key, life } of due) {
      if (this.active.loadOf(id) || this.writes.pendingOn(id)) continue
      // Unless the load gives tags of its own, whatever evicted the old entry must evict the new one.
      const read = createRead(id, key, caller, life?.tags ?? NO_TAGS, this.client.clock.now())
      read.see(life?.id ?? 0)
      this.active.add(read)
      reads.push(read)
    }
    this.#waiting += reads.length
    void this.#claim(reads, this.client.budget(reads.length))
    return reads
  }

  /** A read that loses its last caller before its load begins is dropped at its next step. */
  #untilAborted<T>(answer: Promise<T>, { reads, joined, signal }: Call): Promise<T> {
    if (joined === undefined) return answer
    // The list of a single read grows by those that share its lookup.
    const awaited = [...reads, ...joined]
    return abortable(answer, signal, () => {
      for (const read of awaited) {
        read.leave()
        if (isWanted(read) || read.loading) continue
        this.active.detach(read)
        this.l2.abandon(read)
        this.loads.limit.noteAbandoned(read)
      }
    })
  }

  #readOne(id: string, key: Key, call: Call): Promise<unknown> {
    const answer = this.#readKey(id, key, call)
    this.#start(call)
    return this.#untilAborted(answer, call)
  }

  // 1. L1

  #readKey(id: string, key: Key, call: Call): Promise<unknown> {
    const { request, isolation } = call
    if (isolation === undefined) for (const onRead of this.seams.onRead) onRead(id, key, reusable(request))
    const entry = this.l1.get(id)
    if (entry === undefined || isolation?.covers(this.writes, id, entry.tags))
      return this.#joinOrAdd(id, key, call)
    if (entry.life && isolation === undefined) this.#onHit(id, key, entry.life, request, entry.value)
    for (const onUse of this.seams.onUse) onUse(id, entry)
    return this.l1.serve(id, entry)
  }

  #onHit(id: string, key: Key, life: Life, request: Request, value: unknown): void {
    for (const onHit of this.seams.onHit) onHit(id, key, life, reusable(request), value)
  }

  // 2. Join a read of the key that is under way, or add one

  #joinOrAdd(id: string, key: Key, call: Call): Promise<unknown> {
    const { request, isolation, reads, retryOf } = call
    const now = this.client.clock.now()
    // What a transaction loads may be uncommitted, and a load outside it may wait for its row locks.
    const shares = isolation === undefined && this.policy.enabled && !this.writes.waitsForCaller(id)
    const running = shares ? this.active.find(id, request, now) : undefined
    if (running !== undefined && this.#mayJoin(running, call)) {
      const answer = this.#join(running, call, now)
      return running.caller.request.holder ? this.#orTakeOver(running, answer, call) : answer
    }

    const { tags } = request.terms
    const caller = reads[0]?.caller ?? this.#callerOf(call)
    const read = createRead(id, key, caller, typeof tags === 'function' ? NO_TAGS : tags, now, retryOf?.since)
    if (this.l2.lookups.overloaded || this.l2.claims.overloaded) return this.#refuse(read)
    this.loads.limit.noteCaller(read)
    if (shares) this.active.add(read)
    else read.outdate()
    if (!this.policy.enabled || isolation?.covers(this.writes, id, NO_TAGS)) read.leaveL2()
    if (retryOf !== undefined || call.handovers >= MAX_HANDOVERS) read.markRetried()
    // Nothing would release a lease that is taken after `close()`.
    if (call.handovers > 0 && this.client.link.closed) read.leaveL2()
    reads.push(read)
    this.#waiting++
    return this.#handOut(id, this.#answerOf(read, request))
  }

  #refuse(read: Read): Promise<unknown> {
    for (const onUse of this.seams.onUse) onUse(read.id, read)
    const message = `reads have waited ${LONGEST_WAIT} ms behind this node's earlier ones, which is the limit`
    read.enter('done')
    read.reject(this.monitor.error('QUEUE_FULL', message))
    return read.answer
  }

  #callerOf({ request, isolation }: Call): Caller {
    const runsCode = canLoad(request) || this.policy.schema !== undefined
    return { request, isolation, context: runsCode ? captureContext() : undefined, background: false }
  }

  #mayJoin(read: Read, { retryOf, handovers }: Call): boolean {
    if (handovers >= MAX_HANDOVERS && read.caller.request.holder) return false
    if (retryOf === undefined && read.loading && this.active.lostTag(read)) {
      this.leases.release(read)
      return false
    }
    if (read.state === 'blocked' && this.writes.insideWrite()) return false
    // A read that began later would wait for Redis longer than a second try still may.
    return retryOf === undefined || read.since <= retryOf.since + SAME_TIME || !read.usesL2
  }

  #join(read: Read, { request, signal, joined, retryOf, handovers }: Call, now: number): Promise<unknown> {
    const { id, key } = read
    if (this.loads.isCalling(read)) {
      return Promise.reject(this.monitor.error('LOAD_CYCLE', 'a loader reads its own key'))
    }
    this.loads.limit.noteCaller(read)
    read.join(now)
    joined?.push(read)
    if (retryOf !== undefined) read.markRetried()
    const answer = this.#answerOf(read, request)
    // At a second try, the read began after the caller did, and so after each eviction that the caller must see.
    if (retryOf !== undefined || !this.active.markedSince(read)) return this.#handOut(id, answer)
    // Some marker was set since the load began. Whether it covers the entry shows only at the end.
    return answer.then(() =>
      this.active.wasOldAt(read, now) && !signal?.aborted
        ? this.#readOne(id, key, callOf(request, undefined, signal, read, handovers))
        : this.#handOut(id, answer),
    )
  }

  /** If a holder gives no value, the first who has waited for it starts the next read, and the others join that. */
  async #orTakeOver(read: Read, answer: Promise<unknown>, call: Call): Promise<unknown> {
    const { request, signal, handovers } = call
    const value = await answer
    if (value !== MISS || signal?.aborted) return value
    const next = callOf(request, undefined, signal, undefined, handovers + 1)
    return this.#readOne(read.id, read.key, { ...next, budget: read.budget })
  }

  #answerOf(read: Read, request: Request): Promise<unknown> {
    for (const onUse of this.seams.onUse) onUse(read.id, read)
    return this.seams.onWait[0]?.(read, request) ?? read.answer
  }

  #handOut(id: string, answer: Promise<unknown>): Promise<unknown> {
    const { values } = this.loads.drafts
    return values.copies ? answer.then((value) => values.handOut(id, value)) : answer
  }

  // 3. L2, once this node's earlier writes of the keys have arrived there

  #start({ reads, budget: left }: Call): void {
    if (reads.length === 0) return
    const earlier = this.writes.before(reads)
    const budget = left?.copy()
    if (earlier !== undefined) void this.#waitFor(earlier, reads, budget ?? this.client.budget(reads.length))
    else if (reads.length > 1 || budget !== undefined) void this.#lookUp(reads, this.#ask(reads), budget)
    else this.#gather(reads, this.#ask(reads))
  }

  async #waitFor(earlier: Promise<unknown>, blocked: Read[], budget: Budget): Promise<void> {
    for (const read of blocked) read.enter('blocked')
    await budget.waitFor(earlier)
    const reads: Read[] = []
    for (const read of blocked) {
      read.enter('lookup')
      if (!this.#answerFromL1(read)) reads.push(read)
    }
    for (const read of reads) {
      const write = this.writes.pendingOn(read.id)
      if (write === undefined || !budget.exhausted) continue
      // L2 may still have the old value. Those who ask until the write ends share one load, which is not kept.
      read.leaveL2()
      read.limitTtl(0)
      Promise.allSettled([write]).then(() => this.active.detach(read))
    }
    return this.#lookUp(reads, this.#ask(reads), budget)
  }

  #answerFromL1(read: Read): boolean {
    const entry = this.l1.get(read.id)
    if (entry === undefined || read.caller.isolation?.covers(this.writes, read.id, entry.tags)) return false
    read.take(entry.life, entry.readAt)
    this.#answer(read, entry.value, 'l1Hits')
    return true
  }

  /** A claim finds an entry too, at a higher price. After an eviction there is none, and it saves a round trip. */
  #ask(reads: readonly Read[]): Promise<unknown> {
    const read = reads[0]
    if (reads.length !== 1 || !this.#checkL2(read as Read))
      return this.l2.lookups.addAll(reads.filter((read) => this.#checkL2(read)))
    const { id, caller } = read as Read
    const claims =
      this.active.news.take(id, 'evicted') &&
      canLoad(caller.request) &&
      caller.isolation === undefined &&
      this.seams.onMiss.length === 0 &&
      !this.client.link.refusing
    return (claims ? this.l2.claims : this.l2.lookups).add(read as Read)
  }

  /** Single reads that share a round trip also share each step after it, which is much cheaper than one each. */
  #gather(reads: Read[], reply: Promise<unknown>): void {
    if (reply === this.#gathering?.reply) return void this.#gathering.reads.push(reads[0] as Read)
    this.#gathering = { reply, reads }
    void this.#lookUp(reads, reply, undefined)
  }

  async #lookUp(reads: Read[], reply: Promise<unknown>, left: Budget | undefined): Promise<void> {
    const startedAt = this.client.link.watchdog.unbusyNow()
    // One round trip is bounded by the store itself, so a hit needs no budget.
    await (left === undefined ? reply : this.#await(reads, reply, left))
    if (this.#gathering?.reads === reads) this.#gathering = undefined
    let misses = this.#answerHits(reads)
    if (misses.length === 0) return

    const budget = left ?? this.client.budget(reads.length).spendSince(startedAt)
    if (this.seams.onMiss.length > 0) misses = await this.#consult(this.seams.onMiss, misses, budget)
    for (const read of misses) if (!canLoad(read.caller.request)) this.#answer(read, MISS)
    return this.#claim(misses.filter(isOpen), budget)
  }

  /** Answers each read for which L2 gave an entry that is still good, and gives the rest. */
  #answerHits(reads: readonly Read[]): Read[] {
    const now = this.client.clock.now()
    const misses: Read[] = []
    for (const read of reads) {
      const { id, key, found, caller } = read
      const { request, isolation, context, background } = caller
      if (
        !found ||
        !this.l2.isCurrent(found.entry, now) ||
        isolation?.covers(this.writes, id, found.entry.tags)
      ) {
        misses.push(read)
        continue
      }
      const life = lifeOf(found.entry, found.entry.storedAt, found.entry.expiresAt)
      this.l1.keep(id, found.value, found.entry, life, read.outdated ? undefined : found.readAt)
      read.take(life, found.readAt)
      this.#answer(read, found.value, 'l2Hits')
      if (this.seams.onHit.length === 0 || isolation !== undefined || background) continue
      if (context === undefined) this.#onHit(id, key, life, request, found.value)
      else context.runInAsyncScope(this.#onHit, this, id, key, life, request, found.value)
    }
    return misses
  }

  /** Makes a read leave L2 if Redis is away or holds what this node has evicted, and tells whether it stays. */
  #checkL2(read: Read): boolean {
    if (read.usesL2 && !this.writes.trustsL2(read.id)) read.leaveL2()
    return read.usesL2
  }

  async #await(reads: readonly Read[], reply: Promise<unknown>, budget: Budget): Promise<void> {
    if (!(await budget.waitFor(reply))) for (const read of reads) this.l2.abandon(read)
  }

  // 4. Take the lease, or wait for the entry of the read that has it

  async #claim(reads: readonly Read[], first: Budget): Promise<void> {
    const { clock } = this.client
    const giveUpAt = clock.now() + this.policy.load.wait
    let [waiting, budget] = [reads, first]
    for (let poll = FIRST_POLL; waiting.length > 0; poll = Math.min(poll * 1.5, LONGEST_POLL)) {
      const misses = await this.#claimOnce(waiting, budget)
      const overdue = clock.now() >= giveUpAt
      for (const read of misses)
        if (read.busy && (overdue || this.active.hasWaitedEnough(read))) read.leaveL2()
      waiting = misses.filter((read) => !this.#mayLoad(read))
      this.#loadEach(waiting.length === 0 ? misses : misses.filter((read) => this.#mayLoad(read)), budget)
      if (!waiting.some((read) => read.busy)) continue

      for (const read of waiting) read.enter('wait')
      await this.active.news.sleep(waiting, Math.min(poll, Math.max(0, giveUpAt - clock.now())))
      // Waiting for another's load is not waiting for Redis, so the budget starts afresh.
      budget = this.client.budget(waiting.length)
    }
  }

  /** Asks for the leases that the reads lack, and gives those that are still unanswered then. */
  async #claimOnce(reads: readonly Read[], budget: Budget): Promise<Read[]> {
    for (const read of reads) {
      read.enter('claim')
      // What an isolation loads is not stored, so it takes no lease.
      if (read.caller.isolation !== undefined) read.leaveL2()
    }
    const claiming = reads.filter((read) => this.#checkL2(read) && !this.leases.has(read) && !read.busy)
    if (claiming.length > 0) await this.#await(claiming, this.l2.claims.addAll(claiming), budget)
    const misses = this.#answerHits(reads)
    if (!reads[0]?.caller.background) return misses
    for (const read of misses) {
      const won = this.leases.has(read) || this.policy.l2 === undefined
      if (!won || this.client.link.closed) this.#answerUnloaded(read, MISS)
    }
    return misses.filter(isOpen)
  }

  #mayLoad(read: Read): boolean {
    return !read.usesL2 || this.leases.has(read)
  }

  // 5. Load

  /** Starts the loads of each caller in its own async context. */
  #loadEach(reads: readonly Read[], budget: Budget): void {
    for (let start = 0, end = 1; start < reads.length; end++) {
      const { caller } = reads[start] as Read
      if (reads[end]?.caller === caller) continue
      caller.context?.runInAsyncScope(this.#loadFor, this, reads.slice(start, end), budget.copy())
      start = end
    }
  }

  #loadFor(reads: Read[], budget: Budget): void {
    const { beforeLoad } = this.seams
    if (beforeLoad.length === 0) this.#group(reads, budget)
    else void this.#consult(beforeLoad, reads, budget).then((left) => this.#group(left, budget))
  }

  /** A loader is called for each key, and a batch loader for all. */
  #group(reads: Read[], budget: Budget): void {
    if (reads.length === 0) return
    const { request, isolation, background } = (reads[0] as Read).caller
    if (request.loader !== undefined && reads.length > 1)
      for (const read of reads) this.#enter([read], budget.copy())
    else if (request.loader === undefined && this.#batches && !isolation && !background)
      void this.#batches.gather(reads).then((gathered) => this.#enter(gathered, budget))
    else this.#enter(reads, budget)
  }

  #enter(all: Read[], budget: Budget): void {
    const reads = this.#dropAbandoned(all)
    if (reads.length === 0) return
    const pass = this.loads.limit.enter(reads)
    if (pass instanceof Promise) void this.#queue(reads, pass, budget)
    else this.#load(reads, pass, budget)
  }

  async #queue(all: Read[], admitted: Promise<Pass>, budget: Budget): Promise<void> {
    for (const read of all) read.enter('queued')
    const pass = await admitted
    let reads = this.#dropAbandoned(all)
    if (pass.timeLeft <= 0) void this.#fail(reads.splice(0), this.loads.queueTimeout(), budget)
    if (!reads.every((read) => this.#mayLoad(read))) reads = await this.#claimAgain(reads, budget)
    if (reads.length === 0) this.loads.limit.leave(pass)
    else this.#load(reads, pass, budget)
  }

  #load(reads: Read[], pass: Pass, budget: Budget): void {
    for (const read of reads) read.enter('load')
    this.#waiting -= reads.length
    const load = this.loads.begin(reads, budget, pass.timeLeft)
    // The place is given back at once, before Redis has taken the entries or released the leases.
    this.loads.call(load).then(
      (values) => {
        this.loads.report(load, false)
        this.loads.limit.leave(pass)
        if (values[0] === MISS) void this.#fail(reads, MISS, budget)
        else this.#encode(load, values, budget)
      },
      (error) => {
        this.loads.report(load, true, error)
        void this.#fail(reads, error, budget)
        this.loads.limit.leave(pass)
      },
    )
  }

  #dropAbandoned(reads: Read[]): Read[] {
    if (reads.every(isWanted)) return reads
    for (const read of reads) if (!isWanted(read)) this.#answerUnloaded(read, MISS)
    return reads.filter(isOpen)
  }

  /** A queued read gives up its lease after a while. If another has taken that, it goes back to step 4. */
  async #claimAgain(reads: readonly Read[], budget: Budget): Promise<Read[]> {
    const misses = await this.#claimOnce(reads, budget)
    const won = misses.filter((read) => this.#mayLoad(read))
    const lost = misses.filter((read) => !this.#mayLoad(read))
    void this.#claim(lost, budget.copy())
    return this.#dropAbandoned(await this.#consult(this.seams.beforeLoad, won, budget))
  }

  async #fail(reads: readonly Read[], error: unknown, budget: Budget): Promise<void> {
    // The leases go first, so that whoever tries again after the error finds them free.
    const released = allOf(reads.map((read) => this.leases.release(read)))
    if (released !== undefined) await budget.waitFor(released)
    for (const read of reads) {
      const { holder } = read.caller.request
      if (holder !== undefined && read.loading) {
        holder.onError(error)
        this.#answer(read, MISS)
      }
      for (const onLoadError of this.seams.onLoadError) {
        const answer = isOpen(read) && onLoadError(read, error)
        if (answer) this.#answer(read, answer.value)
      }
      if (isOpen(read)) this.#end(read, 'misses').reject(error)
    }
  }

  // 6. Fill L2, and then L1

  #encode(load: Load, values: readonly unknown[], budget: Budget): void {
    const fills = load.reads.map((read, index) => this.#fillOf(read, values[index], load, budget))
    if (!fills.some(isPromise)) this.#fill(fills as (Fill | undefined)[], load, budget)
    else void Promise.all(fills).then((checked) => this.#fill(checked, load, budget))
  }

  /** It gives a promise while an asynchronous schema checks the value, and nothing if the read has failed. */
  #fillOf(
    read: Read,
    value: unknown,
    load: Load,
    budget: Budget,
  ): Fill | undefined | Promise<Fill | undefined> {
    const fail = (error: unknown): undefined => void this.#fail([read], error, budget.copy())
    try {
      const encoded = this.loads.drafts.values.encode(read.id, value)
      const fill = (): Fill => new Fill(read, this.loads.draftOf(read, encoded, load))
      return encoded.checking === undefined ? fill() : encoded.checking.then(fill).catch(fail)
    } catch (error) {
      return fail(error)
    }
  }

  #fill(all: readonly (Fill | undefined)[], load: Load, budget: Budget): void {
    const fills = all.includes(undefined) ? all.filter((fill) => fill !== undefined) : (all as Fill[])
    const sentAt = this.client.clock.now()
    const keep = (): void => {
      for (const fill of fills) this.#keep(fill, sentAt)
    }
    const sent = allOf(fills.map((fill) => this.#send(fill, load)))
    if (sent === undefined) keep()
    else budget.after(sent, keep)
  }

  #send(fill: Fill, { context }: Load): Promise<void> | undefined {
    const { read, draft } = fill
    read.enter('fill')
    if (this.active.lostTag(read)) return this.leases.release(read)
    const declined = context.skipped || draft.encoded.refusal !== undefined
    if (isStorable(draft)) return this.leases.fill(fill)
    // A value that may not be stored has still shown that the one which readers get meanwhile is out of date.
    const replaces = read.caller.background ? !declined : read.servedExpired && !context.skipped
    if (replaces && !read.outdated) void this.writes.evict([read.id])
    return this.leases.release(read)
  }

  #keep({ read, draft, stored }: Fill, sentAt: number): void {
    const { entry, encoded } = draft
    if (stored === false) this.monitor.counters.refusedFills++
    else if (stored) this.active.news.wake(read.id)
    // A refused fill means that a write got there first: answer the callers, but keep nothing.
    if (stored !== false && isStorable(draft) && !this.active.lostTag(read)) {
      const life = lifeOf(entry, sentAt, sentAt + entry.ttl, read.basis)
      if (stored || !read.outdated) read.take(life, read.readAt)
      this.l1.keep(read.id, encoded.value, entry, life, read.outdated ? undefined : read.readAt)
      if (this.policy.l2 ? stored : !read.outdated) read.caller.request.holder?.onStored(entry)
    }
    this.#answer(read, encoded.value)
    // A read that went to L2 before the reload must not put the old value back.
    if (read.caller.background && stored) this.active.outdate(read.id, false)
  }

  // 7. Answer

  /** Lets features answer in the loader's place, and gives the reads that are left. */
  async #consult(steps: readonly Step[], all: Read[], budget: Budget): Promise<Read[]> {
    let reads = all
    for (const step of steps) {
      if (reads.length === 0) break
      for (const { read, value, hit } of await step(reads, budget)) this.#answerUnloaded(read, value, hit)
      reads = reads.filter(isOpen)
    }
    for (const read of reads) if (!read.usesL2) this.leases.release(read)
    return reads
  }

  #answerUnloaded(read: Read, value: unknown, hit = false): void {
    this.leases.release(read)
    this.#answer(read, value, hit ? 'l2Hits' : 'misses')
  }

  #answer(read: Read, value: unknown, outcome: 'l1Hits' | 'l2Hits' | 'misses' = 'misses'): void {
    this.#end(read, outcome).resolve(value)
  }

  #end(read: Read, outcome: 'l1Hits' | 'l2Hits' | 'misses'): Read {
    const { counters } = this.monitor
    if (!read.caller.background) counters.countReads(read.id, outcome, read.callers)
    if (read.loading) counters.joinedLoads += read.callers - 1
    else this.#waiting--
    this.active.detach(read)
    read.enter('done')
    return read
  }
}

function callOf(
  request: Request,
  isolation?: Isolation,
  signal?: AbortSignal,
  retryOf?: Read,
  handovers = 0,
): Call {
  return {
    request,
    isolation,
    signal,
    reads: [],
    joined: signal && [],
    retryOf,
    handovers,
    budget: retryOf?.budget,
  }
}

function isWanted(read: Read): boolean {
  return read.waiters > 0
}

function isOpen(read: Read): boolean {
  return read.state !== 'done'
}

function isPromise(thing: unknown): boolean {
  return thing instanceof Promise
}
