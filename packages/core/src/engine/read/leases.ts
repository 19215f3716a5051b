import { ShortLivedMap } from '../../base/collections/short-lived-map.ts'
import type { Lease, Records } from '../../base/ports/shared-store.ts'
import type { Batcher } from '../../node/batcher.ts'
import type { Markers } from '../../node/markers.ts'
import type { StoreClient } from '../../node/store-client.ts'
import type { Draft } from '../drafts.ts'
import type { Read } from './read.ts'

/** How long a lease outlives a node that dies with it. */
export const LEASE_TIME = 3000
const RENEW_EVERY = 1000

/** A loaded entry on its way to L2. */
export class Fill {
  /** Unset unless L2 has answered. */
  stored: boolean | undefined = undefined

  constructor(
    readonly read: Read,
    readonly draft: Draft,
  ) {}
}

interface Held extends Lease {
  readonly read: Read
}

/** The leases that a cache's reads hold: renewed while they load, and spent on a fill or released. */
export class Leases {
  readonly #held = new ShortLivedMap<Read, Held>()
  readonly #renewals: Batcher<Lease>
  readonly #releases: Batcher<Lease>
  readonly #fills: Batcher<Fill>
  readonly #refreshes: Batcher<Fill>
  #renewing = false

  constructor(
    private readonly records: Pick<Records, 'renew' | 'fill'>,
    private readonly client: StoreClient,
    private readonly markers: Markers,
  ) {
    const bytesOf = ({ draft }: Fill): number => draft.entry.data?.length ?? 0
    this.#renewals = client.batcher((leases) =>
      client.attempt('renew', () => records.renew(leases, LEASE_TIME)),
    )
    this.#releases = client.batcher((leases) => client.attempt('renew', () => records.renew(leases, 0)))
    this.#fills = client.batcher((fills) => this.#send(fills, false), bytesOf)
    this.#refreshes = client.batcher((fills) => this.#send(fills, true), bytesOf)
  }

  has(read: Read): boolean {
    return this.#held.get(read) !== undefined
  }

  hold(read: Read, token: number): void {
    this.#held.set(read, { key: read.id, token, read })
    if (!this.#renewing) this.client.clock.after(RENEW_EVERY, () => void this.#renewAll())
    this.#renewing = true
  }

  /** Spends a read's lease on its entry. Only a refresh is announced: a miss changes nothing that anyone holds. */
  fill(fill: Fill): Promise<void> | undefined {
    const lease = this.#held.get(fill.read)
    if (lease === undefined) return undefined
    fill.draft.entry.id = lease.token
    return (fill.read.caller.background ? this.#refreshes : this.#fills).add(fill)
  }

  /** Lets the next load start at once, on any node. */
  release(read: Read): Promise<void> | undefined {
    const lease = this.#held.get(read)
    if (lease === undefined) return undefined
    this.#held.delete(read)
    return this.#releases.add(lease)
  }

  /** Nobody should wait for a load whose fill will be of no use. */
  releaseAll(): Promise<unknown> {
    return Promise.all(this.#held.values().map(({ read }) => this.release(read)))
  }

  async #renewAll(): Promise<void> {
    const { clock } = this.client
    for (const { read } of this.#held.values()) {
      const useless = read.loading && this.markers.evictedSince(read.tags, read.version)
      // The loads ahead of a queued one may be waiting for its lease, here or on another node.
      if (useless || read.state === 'queued') this.release(read)
    }
    const startedAt = clock.now()
    await this.#renewals.addAll(this.#held.values())
    const delay = Math.max(0, startedAt + RENEW_EVERY - clock.now())
    this.#renewing = this.#held.size > 0
    if (this.#renewing) clock.after(delay, () => void this.#renewAll())
  }

  async #send(fills: Fill[], announce: boolean): Promise<void> {
    // Up to here the leases were renewed, since a fill may wait long behind others.
    for (const { read } of fills) this.#held.delete(read)
    const drafts = fills.map(({ draft }) => draft)
    const stored = await this.client.attempt('fill', () => this.records.fill(drafts, announce))
    for (let index = 0; index < fills.length; index++) (fills[index] as Fill).stored = stored?.[index]
  }
}
