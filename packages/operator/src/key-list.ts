import { CacheError } from '@tiercache/core'
import { type EntryState, statesOf } from './entry-states.ts'
import type { StoreAccess } from './store-access.ts'

/** No id is longer. */
const MAX_PREFIX_BYTES = 512

/** A key that has an entry in L2. */
export interface ListedKey extends EntryState {
  readonly key: string
  readonly bytes: number
}

/** Some of a cache's keys. With a `cursor` the search has not ended, even if this page is empty. */
export interface KeyPage {
  readonly cache: string
  readonly prefix: string
  readonly keys: readonly ListedKey[]
  readonly cursor: string | undefined
}

/** A page of the keys whose ids start with `prefix`, sorted within the page. */
export async function listKeys(
  access: StoreAccess,
  cache: string,
  prefix: string,
  from: string | undefined,
): Promise<KeyPage> {
  const { inventory } = access.store
  if (inventory === undefined) throw new CacheError('UNSUPPORTED', 'this shared store cannot list its keys')
  if (Buffer.byteLength(prefix) > MAX_PREFIX_BYTES) {
    throw new CacheError('INVALID_ARGUMENT', `prefix: is longer than any key's id, ${MAX_PREFIX_BYTES} bytes`)
  }
  const { entries, cursor } = await inventory.list(cache, prefix, from)
  const states = await statesOf(access, cache, entries)
  const keys = entries.map(({ key, bytes }, index) => ({ key, ...(states[index] as EntryState), bytes }))
  const { compare } = new Intl.Collator('en', { numeric: true })
  return { cache, prefix, keys: keys.sort((a, b) => compare(a.key, b.key)), cursor }
}
