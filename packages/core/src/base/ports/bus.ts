import type { CacheError } from '../errors.ts'
import type { Watchdog } from '../time/watchdog.ts'
import type { Clock } from './clock.ts'

/** Carries the news of writes to every node. Each manager opens a session of its own. */
export interface Bus {
  open(context: BusContext): BusSession
}

/** What a manager gives to each adapter. */
export interface AdapterContext {
  /** Escaped for use in a key or channel. */
  readonly namespace: string
  /** This node's id, the sender of its messages. */
  readonly sender: string
  /** Every call of the session settles within this time. */
  readonly timeout: number
  readonly clock: Clock
  readonly watchdog: Watchdog
  /** Reports that the session became usable (no cause) or unusable. Never called during `open`. */
  onState(cause?: CacheError): void
}

/** What a manager gives to its bus. */
export interface BusContext extends AdapterContext {
  /** Gets the messages of other nodes. This node's own may be left out. */
  onMessage(message: Message): void
  /** Messages may have been missed up to now. Called for each subscription, before `onState`. */
  onGap(reason: 'resubscribed' | 'unreadable-message'): void
}

/** One manager's subscription. */
export interface BusSession {
  /** Makes the announcement that the store sends together with a write. */
  announce(message: Message): Announcement
  /**
   * Resolves once every message published before the call has arrived or been reported as a gap.
   * It gives the id of the server that the bus listens to, or `''` if there is no single one. Where the
   * server's word proves nothing, the bus sends itself a message through `publisher`.
   */
  confirm(publisher?: Publisher): Promise<string>
  /** Subscribes afresh. */
  reconnect(): void
  close(): void
}

/** Publishes on the way that the announcements of writes take. */
export interface Publisher {
  /** A proxy stands in for several servers, and may answer for them. */
  readonly proxied: boolean
  /** `master` is the id of one of a Cluster's masters, and else empty. */
  publish(announcement: Announcement, master: string): Promise<void>
}

/** A message, ready to publish. */
export interface Announcement {
  readonly channel: string
  /** To that of a `mark` message, the store appends a newline and the tick of the first marker. */
  readonly payload: string
}

/** What nodes tell each other. */
export type Message = KeysMessage | MarkMessage

/** Keys were put or evicted (`write`), or reloaded in the background (`refresh`). */
export interface KeysMessage {
  readonly kind: 'write' | 'refresh'
  readonly sender: string
  readonly cache: string
  readonly keys: readonly string[]
  /** The sender adds what it writes to the cache's Bloom filter, so no other node has to. */
  readonly admitted?: boolean
  /** A hint that the keys were put. Without it, their next reads expect to miss. */
  readonly stored?: boolean
  /** A hint, in a `refresh` without keys, that misses were filled for which some node waits. */
  readonly filled?: readonly string[]
}

/** Markers were set, at consecutive ticks from `tick` on. */
export interface MarkMessage {
  readonly kind: 'mark'
  readonly sender: string
  readonly names: readonly string[]
  /** Known only to the store, so 0 until it is sent. */
  readonly tick: number
}
