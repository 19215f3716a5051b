import type { Span } from './process.ts'
import type { World } from './world.ts'

/** A point in the history. Many can share a `time`, but no two an `order`. */
export interface Moment {
  readonly order: number
  readonly time: number
}

/** The moment of what has not happened. */
export const NEVER: Moment = { order: Infinity, time: Infinity }

/** A transaction, and the writes that it holds back. */
export interface Transaction {
  open: boolean
  readonly writes: Write[]
}

/** What one load or put gave for one key. Its `id` is what is cached, unless it is a null. */
export interface Value {
  readonly id: string
  readonly isNull: boolean
  readonly source: 'load' | 'put' | 'putIfAbsent'
  readonly node: string
  readonly cache: string
  readonly key: string
  readonly tags: readonly string[]
  readonly ttl: number
  readonly transaction: Transaction | undefined
  /** When the call that brought its loader was made. */
  readonly asked: Moment
  /** When the loader or the put was called, and when that ended. */
  readonly began: Moment
  /** When its loader had the answer to a read of its own, if it made one. */
  worksFrom: number
  ended: Moment
  /** Its loader threw, or its putIfAbsent gave false. */
  failed: boolean
  /** It was computed under a lease. `replaces`: that was over a stale entry. `filled`: what its `fill` gave. */
  readonly lease?: { readonly replaces: boolean; filled?: boolean }
  /** When L2 took it. */
  readonly stored: Moment[]
}

/** A write of some keys, of a whole cache, or of tags. */
export interface Write {
  readonly title: string
  readonly node: string
  readonly cache?: string
  readonly keys?: readonly string[]
  readonly tags?: readonly string[]
  readonly called: Moment
  /** From here on, its own node must not serve what it covers. */
  binding: Moment
  /** When it gave `'done'`, or else when its node next had nothing queued. */
  done: Moment
}

/** The read of one key. */
export interface Read {
  readonly title: string
  readonly node: string
  readonly cache: string
  readonly key: string
  /** All keys of the same call. */
  readonly keys: readonly string[]
  readonly loads: boolean
  readonly transaction: Transaction | undefined
  /** The node had all messages of this span when the read began. */
  readonly heard: Span
  readonly began: Moment
  /** When its caller's signal was aborted. */
  aborted: Moment
  ended: Moment
  /** A value's id, `null`, `undefined` for a miss, or `true` from `has`. */
  result?: unknown
  error?: unknown
}

/** All that the nodes' callers did and saw. */
export class History {
  readonly values: Value[] = []
  readonly writes: Write[] = []
  readonly reads: Read[] = []
  /** Each time that a node found a lease taken. */
  readonly busy: { node: string; cache: string; key: string; time: number }[] = []
  /** Each eviction and refresh that the store announced, those that a cache makes by itself too. */
  readonly announced: { cache: string; key: string; time: number }[] = []
  /** The tick of each marker that was set. */
  readonly markers = new Map<string, number>()
  /** When L2 took a value that a clear covered already, so that no reader could get it. */
  readonly cleared = new Set<Moment>()
  /** Calls that have not settled, and queued writes that are not delivered yet. */
  readonly pending = new Set<{ readonly node: string; readonly title: string }>()
  readonly #world: World
  #order = 0

  constructor(world: World) {
    this.#world = world
  }

  now(): Moment {
    return { order: ++this.#order, time: this.#world.now }
  }

  valuesOf({ cache, key }: { cache: string; key: string }) {
    return this.values.filter((value) => value.key === key && value.cache === cache)
  }
}

/** Whether a write is about a value, whichever came first. */
export function covers(write: Write, value: Value) {
  if (write.tags !== undefined) return write.tags.some((tag) => value.tags.includes(tag))
  return write.cache === value.cache && (write.keys?.includes(value.key) ?? true)
}

/** Whether a write makes a value old. A put that races it from another node may come out on either side. */
export function outdates(write: Write, value: Value) {
  const inCallOrder = value.source === 'load' || (value.source === 'put' && value.node === write.node)
  return (inCallOrder ? value.began : value.ended).order < write.called.order && covers(write, value)
}
