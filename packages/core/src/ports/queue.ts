/** The latest change of one key that the source does not have yet. */
export interface QueueItem {
  readonly key: string
  /** Opaque to the store. */
  readonly body: Uint8Array
}

/** An item as the queue holds it. */
export interface StoredItem extends QueueItem {
  readonly version: number
  /** How often this version has failed. */
  readonly attempts: number
}

/** The conditions of adding items. */
export interface AddTerms {
  /** From this time on nothing is added, so late bytes cannot overtake a newer change. */
  readonly deadline: number
  /** The most keys that the partition may hold afterwards. */
  readonly room: number
  /** The highest version that the node has seen. New ones are higher. */
  readonly known: number
}

/** How a partition stands. */
export interface Survey {
  /** Its keys, parked ones too. */
  readonly size: number
  readonly parked: number
  /** How many items can be taken now. */
  readonly ready: number
  /** How long ago the first item became ready: negative if that is to come, `-Infinity` if there is none. */
  readonly waited: number
  /** The last version given out. */
  readonly latest: number
  /** Every change with a lower version is written, replaced by one that is, or parked. */
  readonly oldest: number
}

/** What became of a taken item. It counts only while the taker's token stands. */
export interface Verdict {
  readonly key: string
  readonly version: number
  /**
   * `renew` keeps it taken for `time`, and `failed` counts an attempt and puts it back for `time`. Unless it
   * is renewed, an item that a newer change has replaced meanwhile is simply ready again.
   */
  readonly outcome: 'written' | 'failed' | 'parked' | 'returned' | 'renew'
  readonly time: number
}

/** A part of a cache's queue. Every call is atomic, and all but `add` work in a store that is full. */
export interface Partition {
  /** Adds all items or none. Each replaces the one of its key. */
  add(items: readonly QueueItem[], terms: AddTerms): Promise<Survey | 'full' | 'late'>
  /** The body of each key's item, whether it is waiting, taken or parked. */
  read(keys: readonly string[]): Promise<readonly (Uint8Array | undefined)[]>
  survey(): Promise<Survey>
  /** Takes up to `count` ready items, oldest first. Nobody else gets their keys for `holdTime`. */
  take(token: string, count: number, holdTime: number): Promise<readonly StoredItem[]>
  /** Tells for each verdict whether it counted, was about a `replaced` version, or came without the right. */
  settle(token: string, verdicts: readonly Verdict[]): Promise<readonly ('counted' | 'replaced' | 'lost')[]>
  /** Up to `count` parked items with a version above `after`, oldest first. */
  parked(after: number, count: number): Promise<readonly StoredItem[]>
  /** Makes parked items ready again, or removes them. Gives the keys that were parked. */
  unpark(keys: readonly string[], action: 'replay' | 'discard'): Promise<readonly string[]>
}

/** One cache's write-behind queue. */
export interface Queue {
  /** Whether it outlives this process. */
  readonly durable: boolean
  readonly partitions: readonly Partition[]
  partitionOf(key: string): Partition
  /** The name of a memory policy under which the store may drop the queue, if it has one. */
  evictionPolicy(): Promise<string | undefined>
}
