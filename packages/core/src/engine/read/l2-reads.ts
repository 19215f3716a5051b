import { CacheError, hasCode } from '../../base/errors.ts'
import type { Policy } from '../../base/options/policy.ts'
import type { Claim, ClaimResult, Records, StoredEntry } from '../../base/ports/shared-store.ts'
import { detached } from '../../base/time/async-context.ts'
import type { Budget } from '../../base/time/budget.ts'
import { nextToken } from '../../base/tokens.ts'
import type { Batcher } from '../../node/batcher.ts'
import type { MarkerSync } from '../../node/marker-sync.ts'
import type { Monitor } from '../../node/monitor.ts'
import type { StoreClient } from '../../node/store-client.ts'
import type { TagChecks } from '../../node/tag-checks.ts'
import type { Based } from '../life.ts'
import type { Encoded, Values } from '../values.ts'
import { LEASE_TIME, type Leases } from './leases.ts'
import type { Found, Read } from './read.ts'

/** Until replies have shown their size, few are asked for at once: Redis is silent while it puts them together. */
const GUESSED_BYTES = 64 * 1024

type Replies = readonly (ClaimResult | undefined)[]

/** Asks L2 about reads, a batch at a time, and tells each what it has learned. */
export class L2Reads {
  /** Reads each one's entry. */
  readonly lookups: Batcher<Read>
  /** Takes each one's lease, or finds that it is busy or that there is an entry by now. */
  readonly claims: Batcher<Read>
  /** How much a key has lately brought back. It rises at once and falls slowly. */
  #entryBytes: number | undefined

  constructor(
    private readonly policy: Policy,
    private readonly records: Pick<Records, 'read' | 'claim'>,
    private readonly client: StoreClient,
    private readonly markerSync: MarkerSync,
    private readonly tagChecks: TagChecks,
    private readonly leases: Leases,
    private readonly values: Values,
    private readonly monitor: Monitor,
  ) {
    const replyBytes = (): number => this.#entryBytes ?? GUESSED_BYTES
    this.lookups = client.batcher((reads) => this.#ask(reads, 'read'), undefined, replyBytes)
    this.claims = client.batcher((reads) => this.#ask(reads, 'claim'), undefined, replyBytes)
  }

  /** Whether an entry is alive and no marker covers it. */
  isCurrent(entry: Based<StoredEntry>, now: number): boolean {
    return now < entry.expiresAt && this.#isAdmitted(entry) && entry.basis?.holds() !== false
  }

  /** Lets a read go on without L2. */
  abandon(read: Read): void {
    read.leaveL2()
    this.leases.release(read)
  }

  async #claim(reads: Read[]): Promise<Replies> {
    const claims = reads.map(({ id, seen }) => ({ key: id, token: nextToken(), seen }))
    const replies = await this.records.claim(claims, LEASE_TIME)
    const now = this.client.clock.now()
    reads.forEach((read, index) => {
      const reply = replies[index]
      const outcome = typeof reply === 'number' ? reply : Number.NaN
      read.claimed(outcome < 0 ? -outcome : 0, outcome > 0 ? now + outcome : undefined)
      if (outcome >= 0) this.leases.hold(read, (claims[index] as Claim).token)
      if (!read.usesL2) this.leases.release(read)
    })
    return replies
  }

  async #ask(all: Read[], operation: 'read' | 'claim'): Promise<void> {
    const reads = all.filter((read) => read.usesL2)
    if (reads.length === 0) return
    const call = (): Promise<Replies> =>
      operation === 'read' ? this.records.read(reads.map(idOf)) : this.#claim(reads)
    const sentAt = this.client.clock.now()
    const startedAt = this.client.link.watchdog.unbusyNow()
    const { since, proof } = this.markerSync.ensure(sentAt, this.policy.maxStaleness)
    // An entry is judged by the mirror of the markers, so the read is only as fresh as that.
    for (const read of reads) read.ask(Math.min(sentAt, since))
    let replies = await this.client.attempt(operation, call)
    if (replies !== undefined && (proof !== undefined || replies.some((reply) => this.#isInDoubt(reply)))) {
      const budget = this.#budgetLeft(reads.length, startedAt)
      const synced = proof === undefined || ((await budget.waitFor(proof)) && (await proof))
      replies = synced ? await this.#checkTags(reads, replies, budget) : undefined
    }
    if (replies === undefined) {
      for (const read of reads) this.abandon(read)
      return
    }
    // The batch is for many callers, and happens to run in the context of the first.
    const checks = detached(() => this.#receiveAll(reads, replies))
    if (checks.length > 0) await Promise.all(checks)
  }

  /** How long reads may still wait for the markers. A reply that outlasted all their time shows a busy Redis. */
  #budgetLeft(reads: number, startedAt: number): Budget {
    const left = this.client.budget(reads).spendSince(startedAt)
    return left.exhausted ? this.client.budget(reads) : left
  }

  /** Whether a reply is a live entry that is older than the node's window of tag markers. */
  #isInDoubt(reply: Replies[number]): reply is StoredEntry {
    if (typeof reply !== 'object') return false
    if (!this.markerSync.markers.doubts(this.policy.name, reply.tick, reply.tags)) return false
    return this.client.clock.now() < this.#keptUntil(reply)
  }

  /** Gives the replies with ticks that the mirror can judge. A read whose entry stays in doubt goes on without L2. */
  async #checkTags(reads: Read[], replies: Replies, budget: Budget): Promise<Replies> {
    if (!replies.some((reply) => this.#isInDoubt(reply))) return replies
    const checked = [...replies]
    const checks = replies.map(async (entry, index) => {
      if (!this.#isInDoubt(entry)) return
      const tick = await this.tagChecks.tickOf(this.policy.name, entry)
      if (tick !== undefined) checked[index] = { ...entry, tick }
    })
    await budget.waitFor(Promise.all(checks))
    for (const [index, read] of reads.entries()) {
      if (checked[index] === replies[index] && this.#isInDoubt(replies[index])) this.abandon(read)
    }
    return checked
  }

  /** Gives the checks of an asynchronous schema. */
  #receiveAll(reads: Read[], replies: Replies): Promise<void>[] {
    const now = this.client.clock.now()
    const checks: Promise<void>[] = []
    let bytes = 0
    for (let index = 0; index < reads.length; index++) {
      const read = reads[index] as Read
      const entry = replies[index]
      if (typeof entry !== 'object' || !read.usesL2) continue
      bytes += entry.data?.length ?? 0
      const context = this.policy.schema && read.caller.context
      const check = context
        ? context.runInAsyncScope(this.#receive, this, read, entry, now)
        : this.#receive(read, entry, now)
      if (check !== undefined) checks.push(check)
    }
    this.#entryBytes = Math.max(bytes / reads.length, 0.75 * (this.#entryBytes ?? 0))
    return checks
  }

  #receive(read: Read, entry: StoredEntry, now: number): Promise<void> | undefined {
    read.see(entry.id)
    if (now >= this.#keptUntil(entry) || !this.#isAdmitted(entry)) return undefined
    const { version } = this.markerSync.markers
    try {
      const decoded = this.values.decode(read.id, entry)
      const found = { entry, value: decoded.value, readAt: read.readAt, version }
      if (decoded.checking !== undefined) return this.#receiveChecked(read, found, decoded)
      return void read.see(entry.id, found)
    } catch (error) {
      return this.#discard(read, error)
    }
  }

  async #receiveChecked(read: Read, found: Found, decoded: Encoded): Promise<void> {
    try {
      await decoded.checking
      if (read.usesL2) read.see(found.entry.id, { ...found, value: decoded.value })
    } catch (error) {
      this.#discard(read, error)
    }
  }

  #discard({ id }: Read, error: unknown): undefined {
    // Another's error may quote the bytes that it could not read.
    const ours = hasCode(error, 'UNREADABLE_ENTRY') || hasCode(error, 'INVALID_VALUE')
    this.monitor.discard(id, ours ? error : new CacheError('UNREADABLE_ENTRY', 'the codec cannot read it'))
  }

  #keptUntil({ expiresAt, final }: StoredEntry): number {
    return expiresAt + (final ? 0 : this.policy.grace)
  }

  #isAdmitted({ tick, tags }: StoredEntry): boolean {
    return this.markerSync.markers.admits(this.policy.name, tick, tags)
  }
}

function idOf({ id }: Read): string {
  return id
}
