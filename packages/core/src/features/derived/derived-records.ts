import { CacheError } from '../../base/errors.ts'
import type {
  Claim,
  ClaimResult,
  Extension,
  Lease,
  Put,
  PutTerms,
  Records,
  StoredEntry,
} from '../../base/ports/shared-store.ts'
import type { Budget } from '../../base/time/budget.ts'
import type { Based } from '../../engine/life.ts'
import type { StoreClient } from '../../node/store-client.ts'
import { type ListedInput, packDerived, unpackDerived } from './format.ts'
import type { InputChecks } from './input-checks.ts'
import { Inputs } from './inputs.ts'

/** An entry whose inputs L2 was asked about. Unless they are all there, it is long expired. */
type Checked = Based<StoredEntry> & { readonly unknown?: boolean }

/** A derived cache's records. Entries go in with the list of their inputs, and come out checked against it. */
export class DerivedRecords implements Records {
  constructor(
    private readonly records: Records,
    private readonly maxStaleness: number,
    private readonly checks: InputChecks,
    private readonly client: StoreClient,
  ) {}

  read(keys: readonly string[]): Promise<readonly (StoredEntry | undefined)[]> {
    return this.#checked(this.records.read(keys))
  }

  claim(claims: readonly Claim[], leaseTime: number): Promise<readonly ClaimResult[]> {
    return this.#checked(this.records.claim(claims, leaseTime))
  }

  fill(fills: readonly Based<Put>[], announce: boolean): Promise<readonly boolean[]> {
    const packed = fills.map((fill) => (fill.basis instanceof Inputs ? pack(fill, fill.basis.list()) : fill))
    return this.records.fill(packed, announce)
  }

  put(puts: readonly Put[], terms: PutTerms): Promise<boolean> {
    return this.records.put(
      puts.map((put) => pack(put, [])),
      terms,
    )
  }

  async putOver(put: Put, seen: number, terms: PutTerms): Promise<boolean | StoredEntry> {
    const [outcome] = await this.#checked(Promise.all([this.records.putOver(pack(put, []), seen, terms)]))
    if (typeof outcome === 'object' && (outcome as Checked).unknown)
      throw new CacheError('REDIS_UNAVAILABLE', 'the inputs of the present entry could not be checked')
    return outcome as boolean | StoredEntry
  }

  reaches(key: string): boolean {
    return this.records.reaches(key)
  }

  renew(leases: readonly Lease[], leaseTime: number): Promise<void> {
    return this.records.renew(leases, leaseTime)
  }

  extend(extensions: readonly Extension[], grace: number): Promise<readonly (number | undefined)[]> {
    return this.records.extend(extensions, grace)
  }

  evict(keys: readonly string[], replicaLag: number): Promise<void> {
    return this.records.evict(keys, replicaLag)
  }

  purge(tick: number): Promise<void> {
    return this.records.purge(tick)
  }

  async #checked<Other extends number | boolean | undefined>(
    call: Promise<readonly (StoredEntry | Other)[]>,
  ): Promise<(Checked | Other)[]> {
    const startedAt = this.client.link.watchdog.unbusyNow()
    const replies = await call
    const unpacked = replies.map((reply) => (typeof reply === 'object' ? unpackDerived(reply) : undefined))
    const results = await this.checks.restore(
      unpacked.map((entry) => entry?.inputs ?? []),
      this.maxStaleness,
      (inputs) => this.#budgetLeft(inputs, startedAt),
    )
    return replies.map((reply, index) => {
      if (typeof reply !== 'object') return reply
      const value = unpacked[index]?.value
      const basis = results[index]
      // An entry without a list was stored by a node that did not note its inputs.
      if (value === undefined || typeof basis !== 'object')
        return { ...reply, expiresAt: -Infinity, unknown: basis === 'unknown' }
      return { ...reply, ...value, expiresAt: Math.min(reply.expiresAt, basis.endsAt), basis }
    })
  }

  /** A first reply that took all of a read's time, and still came, shows a Redis that is busy and not down. */
  #budgetLeft(inputs: number, startedAt: number): Budget {
    const left = this.client.budget(inputs).spendSince(startedAt)
    return left.exhausted ? this.client.budget(inputs) : left
  }
}

function pack({ key, entry, grace }: Put, inputs: readonly ListedInput[]): Put {
  return { key, entry: { ...entry, ...packDerived(entry, inputs) }, grace }
}
