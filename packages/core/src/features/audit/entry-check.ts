import type { Reports } from '../../base/ports/reports.ts'
import type { L1 } from '../../engine/l1.ts'
import type { L2Reads } from '../../engine/read/l2-reads.ts'
import type { WritePath } from '../../engine/write/write-path.ts'
import type { Heartbeat } from '../../node/heartbeat.ts'
import type { Link } from '../../node/link.ts'
import { followersAreThrough } from './followers.ts'
import { type Hit, readOf } from './hit.ts'
import { pause } from './pause.ts'

/** How long to wait for the followers, and then for a heartbeat. A node reports every few seconds. */
const GIVE_UP_AFTER = 10_000
const FOLLOWER_POLL = 1000
const HEARTBEAT_POLL = 10

/** Whether a feature has a write of the entry that has yet to reach the engine, on any node that it can see. */
export type HoldsWrite = (id: string, tags: readonly string[]) => boolean | Promise<boolean>

/** Finds out whether an entry has been written, or is about to be. Where it cannot tell, it assumes so. */
export class EntryCheck {
  constructor(
    private readonly l1: Pick<L1, 'get'>,
    private readonly l2: L2Reads,
    private readonly writes: Pick<WritePath, 'pendingOn' | 'trustsL2'>,
    private readonly holdsWrite: HoldsWrite,
    private readonly node: {
      readonly link: Link
      readonly heartbeat: Pick<Heartbeat, 'beat'>
      readonly store: { readonly reports?: Reports }
    },
  ) {}

  /** Whether readers still get the entry of this hit. */
  async isServed(hit: Hit): Promise<boolean> {
    const { id, life, signal } = hit
    const { clock } = this.node.link
    if (signal.aborted || this.writes.pendingOn(id)) return false
    const local = this.l1.get(id)
    if (local?.life === life) return true
    if (!this.writes.trustsL2(id)) return false
    const read = readOf(hit, clock.now())
    await this.l2.lookups.add(read)
    const entry = read.found?.entry
    return !signal.aborted && entry?.id === life.id && this.l2.isCurrent(entry, clock.now())
  }

  /** Whether no write is coming for what the source holds now. It asks each party before the next one on a write's way. */
  async isForgotten(hit: Hit): Promise<boolean> {
    const { link, heartbeat, store } = this.node
    const { clock } = link
    const lookedAt = clock.now()
    const followed = (): Promise<boolean> => followersAreThrough(store.reports, clock.now() - lookedAt)
    if (!(await this.#until(followed, FOLLOWER_POLL, hit))) return false
    if (await this.holdsWrite(hit.id, hit.life.tags)) return false
    // A heartbeat that begins after this proves that every write so far has been heard of.
    const askedAt = clock.now()
    if (!(await pause(clock, 1, hit.signal))) return false
    heartbeat.beat()
    const heard = (): boolean => link.isCurrent(-Infinity, askedAt)
    return (await this.#until(heard, HEARTBEAT_POLL, hit)) && this.isServed(hit)
  }

  async #until(holds: () => boolean | Promise<boolean>, poll: number, { signal }: Hit): Promise<boolean> {
    const { clock } = this.node.link
    const giveUpAt = clock.now() + GIVE_UP_AFTER
    while (!(await holds())) {
      if (clock.now() >= giveUpAt || !(await pause(clock, poll, signal))) return false
    }
    return true
  }
}
