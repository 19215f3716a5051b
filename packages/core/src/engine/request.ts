import type { BatchLoader, Loader } from '../base/options/options.ts'
import type { EntryContent } from '../base/ports/shared-store.ts'
import { NO_TERMS, type Terms } from './terms.ts'

/** What a read without a loader gives for a key that has no entry. */
export const MISS: unique symbol = Symbol('miss')

/**
 * A caller who computes the value itself, and for whom the request's loader only waits. That loader serves one load,
 * and may give `MISS`. If no value comes of it, those who have joined the read try again.
 */
export interface Holder {
  /** The outermost tier has taken the entry. */
  onStored(entry: EntryContent): void
  /** The load has failed, or with `MISS`, was given up. Its read then gives `MISS`. */
  onError(error: unknown): void
}

/** How a call wants its misses loaded: by one of the two loaders, or not at all. */
export interface Request {
  readonly loader: Loader<unknown> | undefined
  readonly batchLoader: BatchLoader<unknown> | undefined
  readonly terms: Terms
  /** The call is there to fill the cache, so no feature cuts its wait short. */
  readonly awaitsLoad?: boolean
  readonly holder?: Holder
}

/** The request of a read that never loads. */
export const LOOKUP: Request = { loader: undefined, batchLoader: undefined, terms: NO_TERMS }

/** A request as features see it, which may keep its loader to call it later. */
export function reusable(request: Request): Request {
  return request.holder === undefined ? request : LOOKUP
}

/** Whether a request has a loader. */
export function canLoad({ loader, batchLoader }: Request): boolean {
  return loader !== undefined || batchLoader !== undefined
}
