import { getHeapStatistics } from 'node:v8'
import type { Clock } from '../base/ports/clock.ts'

/** The rest is for the application, and leaves room for an estimate that is out by a factor of two. */
const DEFAULT_SHARE_OF_HEAP = 1 / 4
const HALF_LIFE_OF_HITS = 60_000
/** Choosing a cache looks at them all, so each choice stands for this share of the budget. */
const SHARE_OF_A_TURN = 1 / 1024

/** One cache's L1, as the budget sees it. */
export interface BudgetMember {
  readonly bytes: number
  /** The reads that either tier has answered so far. */
  readonly hits: number
  /** Drops the least useful entry. */
  displace(): void
}

/** How a manager stands with `maxL1Bytes`. */
export interface L1BudgetStats {
  /** The limit in force for `l1Bytes`. */
  readonly maxBytes: number
  /** Entries that left to keep it. They count as `capacity` evictions of their caches too. */
  readonly evictions: number
}

interface Account {
  readonly member: BudgetMember
  countedHits: number
  recentHits: number
}

/** Holds the L1s of one manager to `maxL1Bytes` together. */
export class L1Budget {
  readonly #accounts: Account[] = []
  readonly #clock: Pick<Clock, 'now'>
  readonly #isDefault: boolean
  #maxBytes: number
  #bytes = 0
  #evictions = 0
  #giver: BudgetMember | undefined
  /** What the giver has yet to free before another is chosen. */
  #owed = 0
  #chosenAt = -Infinity

  constructor(maxBytes: number | undefined, clock: Pick<Clock, 'now'>) {
    this.#clock = clock
    this.#isDefault = maxBytes === undefined
    this.#maxBytes = maxBytes ?? Math.floor(getHeapStatistics().heap_size_limit * DEFAULT_SHARE_OF_HEAP)
  }

  /** Adds a cache with its own limit, and gives the most that it can hold. A default never lowers that. */
  join(member: BudgetMember, maxBytes: number): number {
    this.#accounts.push({ member, countedHits: 0, recentHits: 0 })
    if (this.#isDefault) this.#maxBytes = Math.max(this.#maxBytes, maxBytes)
    return Math.min(maxBytes, this.#maxBytes)
  }

  /** A member has grown by `bytes`, or shrunk if that is negative. Entries leave until all fit. */
  charge(bytes: number): void {
    this.#bytes += bytes
    while (this.#bytes > this.#maxBytes) {
      const giver = this.#giver?.bytes && this.#owed > 0 ? this.#giver : this.#choose()
      const before = giver.bytes
      giver.displace()
      this.#owed -= before - giver.bytes
      this.#bytes -= before - giver.bytes
      this.#evictions++
    }
  }

  stats(): L1BudgetStats {
    return { maxBytes: this.#maxBytes, evictions: this.#evictions }
  }

  /**
   * Finds the cache that holds most for its use. Shares follow the square root of the recent hits: an idle
   * cache or a scan makes way for a busy cache, which still cannot starve a quiet one.
   */
  #choose(): BudgetMember {
    const now = this.#clock.now()
    const kept = 2 ** ((this.#chosenAt - now) / HALF_LIFE_OF_HITS)
    let most = 0
    for (const account of this.#accounts) {
      const { bytes, hits } = account.member
      account.recentHits = account.recentHits * kept + hits - account.countedHits
      account.countedHits = hits
      const held = bytes / Math.sqrt(1 + account.recentHits)
      if (held <= most) continue
      most = held
      this.#giver = account.member
    }
    this.#chosenAt = now
    this.#owed = this.#maxBytes * SHARE_OF_A_TURN
    return this.#giver as BudgetMember
  }
}
