/** The figures that add up over caches and nodes. Counts are exact, and run from the cache's creation. */
export interface Figures {
  /** Reads answered from this process's memory. */
  readonly l1Hits: number
  /** Reads answered from Redis. */
  readonly l2Hits: number
  /** Reads that neither tier answered. */
  readonly misses: number
  /** Loader calls that have ended, failed and background ones too. A batch is one call. */
  readonly loads: number
  /** Loader calls that threw or timed out. */
  readonly loadErrors: number
  /** Misses that shared a load with an earlier read on this node. */
  readonly joinedLoads: number
  /** Keys loaded in the background, by `preload` or `refresh`. */
  readonly refreshes: number
  /** Loaded values that were not stored, since the load had lost its lease, as to a write. */
  readonly refusedFills: number
  /** Times that an expired entry stood in for a failed or slow load. */
  readonly graceAnswers: number
  /** Misses that the Bloom filter answered, with no load. */
  readonly bloomAnswers: number
  /** Hits that `audit` has compared with the source. */
  readonly auditedHits: number
  /** Those of them whose entry had missed an eviction. */
  readonly staleHits: number
  /** Entries in L1 now, expired ones that no read has met yet included. */
  readonly l1Entries: number
  /** Their size, as `l1.maxBytes` counts it. */
  readonly l1Bytes: number
  /** Writes that Redis has not confirmed, and that are being retried as evictions. */
  readonly queuedEvictions: number
  /** Write-behind changes that wait for the `writer`, in the queue of all nodes as this one last saw it. */
  readonly queuedWrites: number
  /** Write-behind changes that were given up on, and wait for someone to replay or discard them. */
  readonly parkedWrites: number
  /** Entries that left L1, by cause. `write` is this node's, and `remote` another's. */
  readonly evictions: Readonly<Record<EvictionCause, number>>
}

type EvictionCause = (typeof CAUSES)[number]

const CAUSES = ['capacity', 'expired', 'write', 'remote', 'tag', 'clear', 'reset'] as const
const COUNTS = [
  'l1Hits',
  'l2Hits',
  'misses',
  'loads',
  'loadErrors',
  'joinedLoads',
  'refreshes',
  'refusedFills',
  'graceAnswers',
  'bloomAnswers',
  'auditedHits',
  'staleHits',
] as const
const LEVELS = ['l1Entries', 'l1Bytes', 'queuedEvictions', 'queuedWrites', 'parkedWrites'] as const

/** The figures that say how things stand, and not what has happened. */
export type Levels = Pick<Figures, (typeof LEVELS)[number]>

/** A cache's figures as they stand. */
export function figuresOf(counts: Omit<Figures, keyof Levels>, levels: Levels): Figures {
  return { ...sum(COUNTS, [counts]), ...levels, evictions: { ...counts.evictions } }
}

/** The figures of several caches or nodes together. */
export function addFigures(all: readonly Figures[]): Figures {
  const evictions = all.map((figures) => figures.evictions)
  return { ...sum([...COUNTS, ...LEVELS], all), evictions: sum(CAUSES, evictions) }
}

/** The total of each named field. */
export function sum<Name extends string>(
  names: readonly Name[],
  all: readonly Readonly<Record<NoInfer<Name>, number>>[],
): Record<Name, number> {
  const totals = {} as Record<Name, number>
  for (const name of names) totals[name] = all.reduce<number>((total, one) => total + one[name], 0)
  return totals
}
