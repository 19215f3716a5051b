import { inspect as show } from 'node:util'
import type { Codec } from '@tiercache/core'
import type { StoredEntry } from './core-internals.ts'
import type { EntryState } from './entry-states.ts'

const LONGEST_TEXT = 20_000
const MAX_BYTES = 16 * 2 ** 20

/** What L2 has under a key. Times are milliseconds. */
export type Inspection = { readonly cache: string; readonly key: string } & (
  | { readonly state: 'absent'; readonly hint?: string }
  | (EntryState & {
      readonly age: number
      readonly ttl: number
      readonly bytes: number
      readonly tags: readonly string[]
      /** What a derived entry was built from. Its `state` does not tell whether those are unchanged. */
      readonly inputs?: readonly { readonly cache: string; readonly key: string }[]
      /** Only if it was asked for: the value as text, or `null` if it takes a codec that is not at hand. */
      readonly value?: string | null
    })
)

/** An entry's value as text of a bounded length, or `null` if `codec` cannot read it. */
export function valueText(
  { data }: Pick<StoredEntry, 'data'>,
  codec: Codec | undefined,
  key: string,
): string | null {
  if (data === null || data === undefined) return String(data)
  if (codec === undefined) return null
  try {
    const value = codec.decode(data, { key, maxBytes: MAX_BYTES, warn: () => {} })
    const text = show(value, { depth: 8, maxStringLength: LONGEST_TEXT, customInspect: false })
    return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text
  } catch {
    return null
  }
}
