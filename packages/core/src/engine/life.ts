import type { EntryContent } from '../base/ports/shared-store.ts'

/** What an entry rests on beside its own key and tags. It is valid only while that is. */
export interface Basis {
  /** When the oldest part of it was read. */
  readonly readAt: number
  /** When the first part expires, and when the first leaves its grace. */
  readonly endsAt: number
  readonly keptUntil: number
  /** The heap that it takes. */
  readonly bytes: number
  /** Whether this node knows of no write that reaches it. */
  holds(): boolean
}

/** An entry with its basis, if it has one. */
export type Based<Entry> = Entry & { readonly basis?: Basis | undefined }

/** An entry's life in the outermost tier. */
export interface Life extends Pick<EntryContent, 'id' | 'tags' | 'ttl' | 'final'> {
  readonly storedAt: number
  endsAt: number
  readonly basis?: Basis | undefined
}

/** The life of an entry that is stored at `storedAt`. */
export function lifeOf(
  entry: Based<EntryContent>,
  storedAt: number,
  endsAt: number,
  basis = entry.basis,
): Life {
  const { id, tags, ttl, final } = entry
  return { id, tags, ttl, final, storedAt, endsAt, basis }
}
