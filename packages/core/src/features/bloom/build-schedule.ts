import type { Probe } from '../../base/ports/filter.ts'
import { detached } from '../../base/time/async-context.ts'
import { sleep } from '../../base/time/system-clock.ts'
import type { Link } from '../../node/link.ts'
import type { Markers } from '../../node/markers.ts'
import type { Monitor } from '../../node/monitor.ts'
import { PARTITIONS } from './bits.ts'
import type { Build, Outcome } from './build.ts'
import type { FilterReads, GuardedPolicy } from './filter-reads.ts'

/** A miss notices a lost partition at once. Without misses, this is how long it can take. */
const LOOK_EVERY = 30_000
const SHORTEST_PAUSE = 25
const LONGEST_PAUSE = 1000
const LONGEST_BACK_OFF = 60_000
const MOST_ATTEMPTS = 5

const EVERY_PARTITION: readonly Probe[] = Array.from({ length: PARTITIONS }, (_, partition) => ({
  partition,
  seed: 0,
  step: 0,
}))

/** Decides when this node builds the filter: when it is due or lost, and when asked to. */
export class BuildSchedule {
  #running: { readonly build: Build; readonly outcome: Promise<Outcome> } | undefined
  /** The rebuild that callers can still join, since it has not begun. */
  #asked: Promise<void> | undefined
  /** The latest rebuild, until it has ended. */
  #lastAsked: Promise<void> | undefined
  #looking = false
  #lookOnWaking = false
  #lookAt = Infinity
  #quietUntil = 0
  #cancelLook: (() => void) | undefined
  /** Looks in a row that found the filter wanting and could do nothing about it, and failed builds. */
  #waits = 0
  #failures = 0

  constructor(
    private readonly policy: GuardedPolicy,
    private readonly filter: FilterReads,
    private readonly createBuild: (urgent: boolean) => Build,
    private readonly link: Link,
    private readonly markers: Markers,
    private readonly monitor: Monitor,
  ) {
    detached(() => link.clock.defer(() => void this.#look()))
    link.idleness.listen({ onWake: () => this.#lookOnWaking && this.wake() })
  }

  /** The filter may need building. */
  wake(): void {
    this.#lookIn(0)
  }

  onClear(): void {
    this.#running?.build.onClear()
    this.wake()
  }

  /** Resolves once the filter holds what a call of `keys()` made after this one gave. */
  rebuild(): Promise<void> {
    if (this.#asked !== undefined) return this.#asked
    const asked: Promise<void> = detached(() => this.#rebuildAfter(this.#lastAsked)).finally(() => {
      if (this.#lastAsked === asked) this.#lastAsked = undefined
    })
    this.#asked = this.#lastAsked = asked
    return asked
  }

  /** Ends a build under way, so that another node can take over at once. */
  async stop(): Promise<void> {
    this.#cancelLook?.()
    await this.#abandon()
  }

  async #rebuildAfter(earlier: Promise<void> | undefined): Promise<void> {
    // A build's own timers let an idle process exit, but here somebody is waiting.
    const letGo = this.link.clock.after(Infinity, () => {}, true)
    try {
      await Promise.allSettled([earlier, this.link.starting])
      await this.#abandon()
      this.#asked = undefined
      for (let attempts = 0, pause = SHORTEST_PAUSE; attempts < MOST_ATTEMPTS; ) {
        this.link.checkOpen()
        const outcome = await this.#build(true, async () => true)
        if (outcome === 'built') return
        if (outcome === 'overtaken') attempts++
        else await sleep(this.link.clock, pause)
        pause = Math.min(2 * pause, LONGEST_PAUSE)
      }
      const why = `the cache was cleared, or Redis lost the filter, during each of ${MOST_ATTEMPTS} builds`
      throw this.monitor.error('REDIS_UNAVAILABLE', why)
    } finally {
      letGo()
    }
  }

  #lookIn(ms: number): void {
    const { clock, closed } = this.link
    const now = clock.now()
    const at = Math.max(now + ms, this.#quietUntil)
    if (closed || at >= this.#lookAt) return
    this.#cancelLook?.()
    this.#lookAt = at
    this.#cancelLook = clock.after(at - now, () => {
      this.#lookAt = Infinity
      void this.#look()
    })
  }

  async #look(): Promise<void> {
    if (this.link.closed || !this.policy.enabled) return
    // A filter that nobody asks need not be kept up, and one that is overdue lets every key through.
    this.#lookOnWaking = this.link.idleness.idle
    if (this.#lookOnWaking) return
    // The timer may be from before a failure, and a clear may come just as a look ends.
    if (this.#looking) return this.#lookIn(LONGEST_PAUSE / 4)
    if (this.link.clock.now() < this.#quietUntil) return this.#lookIn(0)
    this.#looking = true
    let pause = SHORTEST_PAUSE
    let dueIn: number | undefined
    try {
      await this.link.starting
      dueIn = await this.#buildIfDue()
      this.#waits = dueIn === undefined ? this.#waits + 1 : 0
      pause = Math.min(SHORTEST_PAUSE * 2 ** this.#waits, LONGEST_PAUSE, this.policy.bloom.rebuildEvery / 4)
    } catch (error) {
      pause = Math.min(
        LONGEST_PAUSE * 2 ** this.#failures++,
        LONGEST_BACK_OFF,
        this.policy.bloom.rebuildEvery,
      )
      if (!this.link.closed) this.monitor.failed('a build of the Bloom filter', undefined, error)
    }
    this.#looking = false
    this.#quietUntil = this.link.clock.now() + pause
    this.#lookIn(Math.min(dueIn ?? 0, LOOK_EVERY))
  }

  /** Tells how long until the filter needs another look, or nothing if this one came to no end. */
  async #buildIfDue(): Promise<number | undefined> {
    const dueIn = this.#mayBuild ? await this.#dueIn() : undefined
    if (dueIn !== 0) {
      if (dueIn !== undefined) this.#failures = 0
      return dueIn
    }
    if (!this.#mayBuild) return undefined
    // Another node may have finished a build between that look and this node's turn.
    const outcome = await this.#build(false, async () => (await this.#dueIn()) === 0)
    return outcome === 'built' ? 0 : undefined
  }

  get #mayBuild(): boolean {
    return !this.link.closed && this.#lastAsked === undefined && !this.markers.isClearing(this.policy.name)
  }

  /** How long until the oldest partition is due, or nothing if some cannot be reached. */
  async #dueIn(): Promise<number | undefined> {
    const answers = await this.filter.ask(EVERY_PARTITION)
    if (answers.includes('unreachable')) return undefined
    const ages = answers.map((answer) => (typeof answer === 'string' ? Infinity : answer.age))
    return Math.max(0, this.policy.bloom.rebuildEvery - Math.max(...ages))
  }

  #build(urgent: boolean, needed: () => Promise<boolean>): Promise<Outcome> {
    const build = this.createBuild(urgent)
    const outcome = build.run(needed).finally(() => {
      this.#running = undefined
    })
    this.#running = { build, outcome }
    return outcome
  }

  async #abandon(): Promise<void> {
    this.#running?.build.abandon()
    await this.#running?.outcome.catch(() => {})
  }
}
