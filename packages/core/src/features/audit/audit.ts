import { copyKey, type Key } from '../../base/keys/key.ts'
import type { Policy } from '../../base/options/policy.ts'
import type { Clock } from '../../base/ports/clock.ts'
import { captureContext } from '../../base/time/async-context.ts'
import type { Life } from '../../engine/life.ts'
import { canLoad, type Request } from '../../engine/request.ts'
import type { Feature, Invalidation } from '../../engine/seams.ts'
import type { WritePath } from '../../engine/write/write-path.ts'
import type { Monitor } from '../../node/monitor.ts'
import type { Comparison } from './comparison.ts'
import type { EntryCheck } from './entry-check.ts'
import type { Hit } from './hit.ts'
import { pause } from './pause.ts'
import type { Source } from './source.ts'

/** How long a difference must last where `maxStaleness` is `Infinity`. */
const DEFAULT_STALENESS = 3000

/** Compares a share of the hits with the source, and evicts the entries whose eviction was forgotten. */
export class Audit implements Feature {
  /** The time between the two looks at the source, in which a proper write arrives and a replica catches up. */
  readonly #wait: number
  #running: { readonly id: string; readonly controller: AbortController } | undefined
  #stopped = false

  constructor(
    private readonly share: number,
    { maxStaleness, replicaLag }: Policy,
    private readonly source: Source,
    private readonly comparison: Comparison,
    private readonly entries: EntryCheck,
    private readonly writes: Pick<WritePath, 'evict' | 'insideWrite'>,
    private readonly clock: Clock,
    private readonly monitor: Monitor,
  ) {
    this.#wait = (maxStaleness < Infinity ? maxStaleness : DEFAULT_STALENESS) + replicaLag
  }

  onHit(id: string, key: Key, life: Life, request: Request, value: unknown): void {
    if (this.#running !== undefined || this.clock.random() >= this.share) return
    // The loader of a call that is there to fill may be a method that writes, and a writer may be in a transaction.
    if (!canLoad(request) || request.awaitsLoad || this.writes.insideWrite()) return
    if (this.#stopped || this.source.failing) return
    const controller = new AbortController()
    this.#running = { id, controller }
    const { signal } = controller
    void this.#run({ id, key: copyKey(key), life, value, request, context: captureContext(), signal })
  }

  onInvalidate({ ids }: Invalidation): void {
    const running = this.#running
    if (running !== undefined && (ids?.includes(running.id) ?? true)) running.controller.abort()
  }

  stop(): void {
    this.#stopped = true
    this.#running?.controller.abort()
    this.source.abort(this.monitor.error('CLOSED', 'the cache manager is closed'))
  }

  async #run(hit: Hit): Promise<void> {
    try {
      // The reader has its answer before the loader takes any time.
      if (await pause(this.clock, 0, hit.signal)) await this.#audit(hit)
    } catch (error) {
      if (!this.#stopped) this.monitor.failed('an audit', hit.id, error)
    } finally {
      this.#running = undefined
    }
  }

  async #audit(hit: Hit): Promise<void> {
    const first = await this.source.look(hit)
    if (first === undefined || this.#stopped) return
    const differs = this.comparison.differs(hit.id, hit.value, first.value)
    try {
      if (differs) await this.#lookAgain(hit, first.value)
    } finally {
      this.monitor.counters.auditedHits++
    }
  }

  async #lookAgain(hit: Hit, first: unknown): Promise<void> {
    const { comparison, entries, clock, monitor } = this
    const { id, value, life, signal } = hit
    if (!(await pause(clock, this.#wait, signal)) || !(await entries.isServed(hit))) return
    const second = await this.source.look(hit)
    if (second === undefined || signal.aborted || !comparison.differs(id, value, second.value)) return
    if (!(await entries.isForgotten(hit)) || signal.aborted) return

    const path = comparison.pathOf(id, value, first, second.value)
    const age = Math.round(clock.now() - life.storedAt)
    await this.writes.evict([id])
    monitor.counters.staleHits++
    monitor.events.emit('stale', { cache: monitor.cache, key: id, age, path })
    monitor.warnOnce("an audit found an entry that had missed an eviction; the 'stale' event has each key")
  }
}
