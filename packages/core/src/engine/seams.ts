import type { Key } from '../base/keys/key.ts'
import type { Budget } from '../base/time/budget.ts'
import type { Isolation } from './isolation.ts'
import type { Life } from './life.ts'
import type { Read } from './read/read.ts'
import type { Request } from './request.ts'

/** A feature's answer to a read, in place of the loader's. It is not cached. */
export interface Answer {
  readonly read: Read
  readonly value: unknown
  /** It counts as an L2 hit, and not as a miss. */
  readonly hit?: boolean
}

/** The L1 entry that a caller is served from. */
export interface Hit {
  readonly life: Life | undefined
  readonly tags: readonly string[]
  readonly readAt: number
  readonly expiresAt: number
}

/** A step that may answer some of the reads. It never rejects, and waits for Redis within the budget. */
export type Step = (reads: readonly Read[], budget: Budget) => Promise<readonly Answer[]>

/** Why this node has dropped what it held. */
export type Invalidation =
  | {
      /** `evict`: a caller's eviction. `write`: any other write of this node. The others are another node's. */
      readonly cause: 'evict' | 'write' | 'remote' | 'refresh'
      readonly ids: readonly string[]
      /** The other node ran its own `beforeWrite` on them. Its message calls this `admitted`. */
      readonly prepared?: boolean
    }
  /** `clear`: a marker covers the whole cache. `gap`: any key may have been written unnoticed. */
  | { readonly cause: 'clear' | 'gap'; readonly ids?: undefined }

/** Every place where a feature can plug into a cache's engine, in the order of a read and then of a write. */
export interface Feature {
  /** The scope that keeps the current call apart, if it is in one. */
  isolation?(): Isolation | undefined
  /**
   * A caller outside any isolation asks for a key. It runs in the caller's async context, as `onHit` does.
   * L1 hits reach neither unless the feature's wiring has called `L1.keepLives`, since plain ones take a shortcut.
   */
  onRead?(id: string, key: Key, request: Request): void
  /** Such a caller was served from either tier. The value is the cache's own. */
  onHit?(id: string, key: Key, life: Life, request: Request, value: unknown): void
  /** A caller that L1 could not serve has started or joined a read. It gets this promise in place of the read's. */
  onWait?(read: Read, request: Request): Promise<unknown> | undefined
  /** Whether the current call must reach `onUse`, and so takes no shortcut. */
  watchesCall?(): boolean
  /** A caller, in its own async context, gets this L1 entry or the answer of this read. A `peek` may get neither. */
  onUse?(id: string, from: Hit | Read | undefined): void
  /** Neither tier has an entry, and no lease is taken yet. The reads may be of several callers. */
  onMiss?: Step
  /** The reads of one caller have their leases, or go without, and are about to load. */
  beforeLoad?: Step
  /** Wraps a call of the loader. It calls `load` once, and gives its promise. */
  aroundLoader?<T>(reads: readonly Read[], load: () => Promise<T>): Promise<T>
  /** A value is loaded and its tags are known. This is the last place to shorten its life. */
  afterLoad?(read: Read): void
  /** A load has failed. An answer takes the place of its error. */
  onLoadError?(read: Read, error: unknown): Answer | undefined
  /** An entry that no write has overtaken goes into L1. */
  onKeep?(id: string, life: Life, value: unknown): void

  /** A write of the key that has not reached the engine yet, and that reads must wait for. */
  pendingWrite?(id: string): Promise<unknown> | undefined
  /** Whether such a write may be waiting for the current caller, who then must not wait for it. */
  insideWrite?(): boolean
  /** Keys are about to be written to L2. Unless it gives true, the write is queued. It never rejects. */
  beforeWrite?(ids: readonly string[]): Promise<boolean>
  onInvalidate?(invalidation: Invalidation): void

  /** Ends background work. The writes under way still pass through the other seams. */
  stop?(): unknown
}

/** What is plugged into each seam, in the order of plugging. An unused seam is an empty list. */
export type Seams = { readonly [Seam in keyof Feature]-?: NonNullable<Feature[Seam]>[] }

/** The seams of a cache without features. */
export function emptySeams(): Seams {
  return {
    isolation: [],
    onRead: [],
    onHit: [],
    onWait: [],
    watchesCall: [],
    onUse: [],
    onMiss: [],
    beforeLoad: [],
    aroundLoader: [],
    afterLoad: [],
    onLoadError: [],
    onKeep: [],
    pendingWrite: [],
    insideWrite: [],
    beforeWrite: [],
    onInvalidate: [],
    stop: [],
  }
}

/** Plugs a feature into each seam that it has a method for, and gives it back. */
export function plugIn<F extends Feature>(seams: Seams, feature: F): F {
  for (const [seam, list] of Object.entries(seams) as [keyof Feature, unknown[]][]) {
    const method: ((...args: never[]) => unknown) | undefined = feature[seam]
    if (method !== undefined) list.push(method.bind(feature))
  }
  return feature
}

/** Whether an L1 hit of the current call may take the shortcut. It calls no helper, so that V8 inlines the whole hit. */
export function isPlainCall(seams: Pick<Seams, 'isolation' | 'watchesCall'>): boolean {
  return seams.isolation[0]?.() === undefined && !seams.watchesCall[0]?.()
}

/** The isolation that the current call is in. */
export function currentIsolation({ isolation }: Pick<Seams, 'isolation'>): Isolation | undefined {
  return isolation[0]?.()
}
