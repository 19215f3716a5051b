import type { Policies } from '../base/options/resolve.ts'
import type { L1 } from '../engine/l1.ts'
import type { ReadPath } from '../engine/read/read-path.ts'
import type { Seams } from '../engine/seams.ts'
import type { Values } from '../engine/values.ts'
import type { Reporter } from '../features/reports/reporter.ts'
import type { CacheListener } from '../node/cache-listener.ts'
import type { Node } from '../node/node.ts'
import type { Measured } from '../node/stats/stats.ts'
import type { WriteResult } from '../node/write-result.ts'

/** Registered, so that a package built against another copy of core finds it too. */
const INTERNALS: symbol = Symbol.for('tiercache.internals')

/** What the project's other packages use of a cache, beside its public calls. */
export interface CacheInternals extends Measured, Pick<Node, 'clock' | 'events'> {
  readonly l1: Pick<L1, 'keepLives' | 'getAny'>
  readonly values: Pick<Values, 'encode'>
  readonly reads: Pick<ReadPath, 'reload'>
  readonly seams: Pick<Seams, 'onKeep' | 'isolation'>
  readonly listener: CacheListener
  /** As its manager's. */
  evictTags(tags: Iterable<string>): Promise<WriteResult>
}

/** What they use of a manager. */
export interface NodeInternals
  extends Pick<
    Node,
    'id' | 'settings' | 'clock' | 'events' | 'link' | 'store' | 'markerSync' | 'markerWrites'
  > {
  readonly reporter: Reporter
  readonly policies: Pick<Policies, 'reload'>
  readonly caches: ReadonlyMap<string, CacheInternals>
  /** Tells the node of keys that were written straight to its store, since it skips its own messages. */
  hearOwnWrite(cache: string, keys: readonly string[], admitted: boolean): void
}

/** Lets the project's other packages reach behind a cache or a manager. */
export function expose(facade: object, internals: NodeInternals | CacheInternals): void {
  Object.defineProperty(facade, INTERNALS, { value: internals })
}

/** What is behind a `CacheManager`, or nothing if that is no manager. It may change with any release. */
export function nodeOf(manager: unknown): NodeInternals | undefined {
  const internals = behind(manager)
  return internals && 'caches' in internals ? internals : undefined
}

/** What is behind a `Cache`, or nothing if that is no cache. It may change with any release. */
export function cacheInternalsOf(cache: unknown): CacheInternals | undefined {
  const internals = behind(cache)
  return internals && 'policy' in internals ? internals : undefined
}

function behind(facade: unknown): NodeInternals | CacheInternals | undefined {
  return (facade as Record<symbol, NodeInternals | CacheInternals> | null | undefined)?.[INTERNALS]
}
