import type { L1 } from './l1.ts'
import type { ActiveReads } from './read/active-reads.ts'
import type { Seams } from './seams.ts'

/** Drops all that this node has, or is about to have, of what was written. */
export class Invalidator {
  constructor(
    private readonly l1: L1,
    private readonly reads: ActiveReads,
    private readonly seams: Pick<Seams, 'onInvalidate'>,
  ) {}

  /** This node writes keys. */
  own(ids: readonly string[], cause: 'evict' | 'write' = 'write'): void {
    for (const id of ids) {
      this.l1.delete(id, 'write')
      this.reads.outdate(id, true)
    }
    if (cause === 'evict') this.reads.news.hear(ids, 'evicted')
    for (const onInvalidate of this.seams.onInvalidate) onInvalidate({ cause, ids })
  }

  /** Another node has written or refreshed keys. */
  remote(ids: readonly string[], cause: 'remote' | 'refresh', prepared?: boolean): void {
    for (const id of ids) {
      this.l1.delete(id, 'remote')
      this.reads.outdate(id, false)
    }
    for (const onInvalidate of this.seams.onInvalidate) onInvalidate({ cause, ids, prepared })
  }

  everything(cause: 'clear' | 'gap'): void {
    this.l1.clear(cause === 'clear' ? 'clear' : 'reset')
    this.reads.outdateAll()
    for (const onInvalidate of this.seams.onInvalidate) onInvalidate({ cause })
  }
}
