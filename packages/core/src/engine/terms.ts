import type { Key } from '../base/keys/key.ts'
import { checkFields, checkTags, invalid } from '../base/options/check.ts'
import { parseDuration } from '../base/options/duration.ts'
import type { EntryOptions, GetOptions } from '../base/options/options.ts'
import type { Policy, Tagging } from '../base/options/policy.ts'
import type { Clock } from '../base/ports/clock.ts'

/** The tags of an entry that has none. */
export const NO_TAGS: readonly string[] = Object.freeze([])

/** One call's options for the entries that it stores, checked. */
export interface Terms {
  readonly ttl: number | undefined
  readonly tags: Tagging
}

/** The terms of a call without options. */
export const NO_TERMS: Terms = { ttl: undefined, tags: NO_TAGS }

const WRITE_FIELDS = ['ttl', 'tags']
const READ_FIELDS = ['ttl', 'tags', 'signal']

/** Checks the options of a write. */
export function writeTerms(options: EntryOptions | undefined): Terms {
  if (options === undefined) return NO_TERMS
  checkFields(options, 'options', WRITE_FIELDS)
  return termsOf(options)
}

/** Checks the options of a read. It throws the signal's reason if that is aborted already. */
export function readTerms(options: GetOptions | undefined): Terms {
  if (options === undefined) return NO_TERMS
  checkFields(options, 'options', READ_FIELDS)
  const { signal } = options
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    throw invalid('options.signal', signal, 'an AbortSignal')
  }
  if (signal?.aborted) throw signal.reason
  return termsOf(options)
}

function termsOf({ ttl, tags }: EntryOptions): Terms {
  return {
    ttl: ttl === undefined ? undefined : parseDuration(ttl, 'options.ttl'),
    tags: tags === undefined ? NO_TAGS : typeof tags === 'function' ? tags : checkTags(tags, 'options.tags'),
  }
}

/** The tags of one entry. */
export function tagsFor({ tags }: Terms, value: unknown, key: Key): readonly string[] {
  return typeof tags === 'function' ? checkTags(tags(value, key), 'options.tags()') : tags
}

/** Shortens a TTL at random, so that entries stored together do not expire together. */
export function jittered({ jitter }: Policy, clock: Clock, ttl: number): number {
  return jitter === 0 ? ttl : Math.ceil(ttl * (1 - jitter * clock.random()))
}
