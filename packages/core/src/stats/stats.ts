import type { Node } from '../node/node.ts'
import type { Parts } from '../parts.ts'
import type { Counters } from './counters.ts'

/** One cache's figures on this node, since it was created. */
export interface CacheStats extends Omit<Counters, `count${string}` | 'noteSize'> {
  readonly l1Entries: number
  readonly l1Bytes: number
}

/** A snapshot of a cache's figures. */
export function statsOf({ counters, l1 }: Parts): CacheStats {
  return { ...counters, evictions: { ...counters.evictions }, l1Entries: l1.size, l1Bytes: l1.bytes }
}

export interface ManagerStats {
  readonly caches: Record<string, CacheStats>
}

export function managerStatsOf(node: Node): ManagerStats {
  return { caches: Object.fromEntries([...node.caches].map(([name, parts]) => [name, statsOf(parts)])) }
}
