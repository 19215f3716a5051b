import type { Policy } from '../../base/options/policy.ts'
import type { L1 } from '../../engine/l1.ts'
import { type Life, lifeOf } from '../../engine/life.ts'
import type { Read } from '../../engine/read/read.ts'
import type { Link } from '../../node/link.ts'
import type { Markers } from '../../node/markers.ts'
import type { Monitor } from '../../node/monitor.ts'

/** An entry that is kept past its end. */
export interface Expired {
  readonly value: unknown
  readonly life: Life
  readonly readAt: number
  readonly version: number
}

/** Decides which entry may stand in for a load. An evicted one never does. */
export class ExpiredEntries {
  constructor(
    private readonly policy: Policy,
    private readonly l1: L1,
    private readonly link: Link,
    private readonly markers: Markers,
    private readonly monitor: Monitor,
  ) {
    l1.keepLives()
  }

  /** The entry that may stand in for a read at this moment. A write can change that during any wait. */
  find(read: Read): Expired | undefined {
    const { policy, link } = this
    const expired = read.outdated || read.caller.background ? undefined : this.#knownTo(read)
    if (expired === undefined) return undefined
    const { life, readAt, version } = expired
    if (life.final || link.clock.now() >= life.endsAt + policy.grace) return undefined
    if (life.basis && (link.clock.now() >= life.basis.keptUntil || !life.basis.holds())) return undefined
    if (!link.isCurrent(readAt, read.askedAt - policy.maxStaleness)) return undefined
    return this.markers.evictedSince(life.tags, version) ? undefined : expired
  }

  /** Counts and reports that an entry stands in, and why. */
  report({ id }: Read, error: unknown): void {
    const { cache, counters, events } = this.monitor
    counters.graceAnswers++
    events.emit('grace', { cache, key: id, error })
  }

  #knownTo({ id, found, usesL2 }: Read): Expired | undefined {
    if (found) return { ...found, life: lifeOf(found.entry, found.entry.storedAt, found.entry.expiresAt) }
    // Where L2 has answered, it knows better than L1 whether the entry was evicted.
    const local = usesL2 ? undefined : this.l1.getAny(id)
    return local?.life && { ...local, life: local.life }
  }
}
