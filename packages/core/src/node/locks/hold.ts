import type { LockStep } from '../../base/ports/locks.ts'
import { nextToken } from '../../base/tokens.ts'
import { Grant, RENEW_EVERY } from './grant.ts'
import type { LockClient } from './lock-client.ts'

const FIRST_POLL = 2
const LONGEST_POLL = 50
/** A waiter with others ahead of it asks up to this many times less often. */
const FAR_BACK = 4
/** Each shared waiter polls for itself, so a crowd of them slows down to about this many polls a millisecond. */
const POLL_RATE = 2

/** One owner's hold on a lock, or on several at once. */
export class Hold {
  /** Called once if the hold ends before its release. */
  onLost: (() => void) | undefined
  readonly #names: readonly string[]
  readonly #token = nextToken()
  #fences = new Map<string, number>()
  #grant: Grant
  #lost = false

  constructor(
    private readonly locks: LockClient,
    names: readonly string[],
    private readonly shared = false,
  ) {
    this.#names = names.toSorted()
    this.#grant = new Grant(locks.clock, -Infinity)
  }

  /** Until when no other owner can have been let in. */
  get endsAt(): number {
    return this.#lost ? -Infinity : this.#grant.endsAt
  }

  get lasts(): boolean {
    return !this.#lost && this.#grant.lasts
  }

  fenceOf(name: string): number {
    return this.#fences.get(name) as number
  }

  /** Takes all the locks and keeps them renewed, or none if it is past `giveUpAt` or `signal` aborts. */
  async acquire(giveUpAt: number, signal?: AbortSignal): Promise<boolean> {
    try {
      if (!(await this.#contend(giveUpAt, signal))) {
        await this.#attempt('release', this.#names)
        return false
      }
    } catch (error) {
      // A request that went unanswered may have been granted.
      void this.#attempt('release', this.#names)
      throw error
    }
    this.#grant.keep(this.#renew, () => this.#lose())
    return true
  }

  /** Asks the store whether the hold still stands. */
  confirm(): Promise<boolean> {
    return this.#grant.prolong(this.#renew)
  }

  /** Lets go, and tells whether the hold lasted until now. If the store does not hear it, the locks expire. */
  async release(): Promise<boolean> {
    const { lasts } = this
    this.onLost = undefined
    this.#grant.stop()
    const held = await this.#attempt('release', this.#names)
    return lasts && !held?.includes(0)
  }

  // An owner waits for a lock only while it holds none that sorts later, so no two can wait for each other.
  async #contend(giveUpAt: number, signal: AbortSignal | undefined): Promise<boolean> {
    const { clock } = this.locks
    for (let awaited = 0; ; ) {
      const askedAt = clock.now()
      const waits = askedAt < giveUpAt
      const results = await this.locks.run(
        this.#names.map((name, index) => this.#step(waits && index === awaited ? 'wait' : 'try', name)),
      )
      const first = results.findIndex((result) => result <= 0)
      this.#grant = new Grant(clock, askedAt)
      // A reply that comes after a pause of this process may be about a hold that has expired since.
      if (first < 0 && this.#grant.lasts) {
        this.#fences = new Map(this.#names.map((name, index) => [name, results[index] as number]))
        return true
      }
      if (!waits || signal?.aborted) return false
      if (first < 0) continue
      await this.#attempt('release', this.#names.slice(first + 1))
      awaited = first
      await this.#waitInLine(this.#names[first] as string, Math.min(giveUpAt, askedAt + RENEW_EVERY), signal)
    }
  }

  async #waitInLine(name: string, until: number, signal: AbortSignal | undefined): Promise<void> {
    const { clock } = this.locks
    for (let poll = FIRST_POLL, before = 0; clock.now() < until && !signal?.aborted; ) {
      const ahead = -((await this.locks.run([this.#step('wait', name)]))[0] as number)
      if (ahead < 0) return
      poll = ahead === before ? Math.min(poll * 1.5, LONGEST_POLL) : FIRST_POLL
      before = ahead
      const pause = Math.max(poll * Math.min(ahead, FAR_BACK), this.locks.pausing(name) / POLL_RATE)
      await this.locks.pause(name, Math.min(pause, until - clock.now()))
    }
  }

  readonly #renew = async (): Promise<boolean> => {
    const held = await this.#attempt('renew', this.#names)
    if (held?.includes(0)) this.#lose()
    return held !== undefined && !this.#lost
  }

  #lose(): void {
    if (this.#lost) return
    this.#lost = true
    this.#grant.stop()
    this.onLost?.()
  }

  #attempt(action: LockStep['action'], names: readonly string[]): Promise<number[] | undefined> {
    return this.locks.run(names.map((name) => this.#step(action, name))).catch(() => undefined)
  }

  #step(action: LockStep['action'], name: string): LockStep {
    return { action, name, token: this.#token, shared: this.shared }
  }
}
