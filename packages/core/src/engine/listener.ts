import type { KeysMessage } from '../base/ports/bus.ts'
import type { CacheListener, RetryQueue } from '../node/cache-listener.ts'
import type { Events } from '../node/events.ts'
import type { Invalidator } from './invalidator.ts'
import type { L1 } from './l1.ts'
import type { ActiveReads } from './read/active-reads.ts'
import type { Leases } from './read/leases.ts'
import type { WritePath } from './write/write-path.ts'

/** Applies the node's news to one cache. */
export class Listener implements CacheListener {
  readonly unconfirmed: RetryQueue

  constructor(
    private readonly invalidator: Invalidator,
    private readonly l1: L1,
    private readonly reads: ActiveReads,
    private readonly writes: WritePath,
    private readonly leases: Leases,
    private readonly events: Events,
  ) {
    this.unconfirmed = writes.unconfirmed
  }

  onMessage({ kind, cache, keys, admitted, stored, filled }: KeysMessage): void {
    if (filled !== undefined) return void this.reads.news.hear(filled, 'filled')
    for (const id of keys) this.writes.outdate(id)
    this.invalidator.remote(keys, kind === 'write' ? 'remote' : 'refresh', admitted)
    this.reads.news.hear(keys, kind === 'write' && !stored ? 'evicted' : 'put')
    if (kind === 'write') this.events.emit('write', { cache, keys, remote: true })
  }

  onClear(): void {
    this.invalidator.everything('clear')
    void this.leases.releaseAll()
  }

  onGap(): void {
    this.invalidator.everything('gap')
    this.writes.outdateAll()
  }

  checkTags(): number {
    this.l1.checkTags()
    return this.reads.oldestVersion()
  }
}
