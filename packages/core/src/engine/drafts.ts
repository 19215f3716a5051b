import { compactString } from '../base/heap/compact.ts'
import type { Key } from '../base/keys/key.ts'
import { checkTags } from '../base/options/check.ts'
import type { Policy } from '../base/options/policy.ts'
import type { Clock } from '../base/ports/clock.ts'
import type { EntryContent, Put } from '../base/ports/shared-store.ts'
import { nextToken } from '../base/tokens.ts'
import type { Basis } from './life.ts'
import { jittered, type Terms, tagsFor } from './terms.ts'
import type { Encoded, Values } from './values.ts'

/** A loaded or put value, ready to store. With a TTL of 0, it is not to be stored. */
export interface Draft extends Put {
  readonly entry: { -readonly [Field in keyof EntryContent]: EntryContent[Field] }
  readonly encoded: Encoded
  basis?: Basis
}

/** Whether a draft is to be stored. The put of one that is not still evicts the old value. */
export function isStorable(draft: Draft | undefined): draft is Draft {
  return draft !== undefined && draft.entry.ttl > 0 && draft.encoded.refusal === undefined
}

/** Makes a cache's entries out of values. */
export class Drafts {
  constructor(
    private readonly policy: Policy,
    readonly values: Values,
    private readonly clock: Clock,
  ) {}

  /** Whether the cache has the `tags` option. */
  get addsTags(): boolean {
    return this.policy.tags !== undefined
  }

  /** Checks and encodes the value of a put. It throws if the value or its tags are bad, and changes nothing. */
  ofPut(id: string, key: Key, value: unknown, terms: Terms): Draft {
    const encoded = this.values.encode(id, value)
    const tagged = encoded.checking === undefined ? encoded.value : value
    const tags = this.withCacheTags(tagsFor(terms, tagged, key), tagged, key)
    const draft = this.of(id, encoded, tags, this.policy.enabled ? this.ttlOf(value, terms.ttl) : 0, false)
    draft.entry.id = nextToken()
    return draft
  }

  /** An entry's own tags, and those of the cache's `tags` option. It throws if they are bad or too many. */
  withCacheTags(own: readonly string[], value: unknown, key: Key): readonly string[] {
    const { name, tags } = this.policy
    if (tags === undefined) return own
    const added = typeof tags === 'function' ? checkTags(tags(value, key), `cache ${name}: tags()`) : tags
    return own.length === 0
      ? added
      : checkTags([...own, ...added], `cache ${name}: tags, with the entry's own`)
  }

  /** A draft that has no id and no tick yet. */
  of(id: string, encoded: Encoded, tags: readonly string[], ttl: number, final: boolean): Draft {
    const own = tags.length === 0 ? tags : tags.map(compactString)
    const entry = { id: 0, tick: 0, tags: own, codec: this.values.codec, data: encoded.data, ttl, final }
    return { key: id, entry, grace: final ? 0 : this.policy.grace, encoded }
  }

  /** How long a value lives in the outermost tier; 0 if it is not to be stored. */
  ttlOf(value: unknown, ttl = this.policy.ttl): number {
    const isNull = value === undefined || value === null
    return jittered(this.policy, this.clock, isNull ? Math.min(ttl, this.policy.nullTtl) : ttl)
  }
}
