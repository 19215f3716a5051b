import { randomBytes } from 'node:crypto'
import { type Fields, membersOf } from './fields.ts'

const FORMAT = 1

/** A response as it is stored. It is plain data, so that any codec can hold it. */
export interface Page {
  readonly status: number
  /** A field without lines is one that the handler removed. */
  readonly fields: readonly (readonly [string, readonly string[]])[]
  /** Base64 under a codec that cannot hold bytes. */
  readonly body: Uint8Array | string
  /** The request fields that it varies by, and the digest of what its own request had in them. */
  readonly vary: readonly string[]
  readonly selector: string
  /** Milliseconds for which it is fresh. */
  readonly lifetime: number
}

/**
 * What the middleware keeps in its cache. Further responses for the same URL have this entry's `id` in their
 * keys, so evicting it puts them all out of reach, those that are still being computed too.
 */
export interface Entry {
  readonly format: typeof FORMAT
  readonly id: string
  /** When it was made, by its maker's wall clock. */
  readonly madeAt: number
  /**
   * - `page`: it holds a response.
   * - `pass`: the last response could not be stored, so nobody should wait for the next.
   * - `index`: it only lends its id, to the responses that are keyed by identity.
   * - `retry`: never stored; it tells waiting requests that the one they waited for has gone.
   */
  readonly kind: 'page' | 'pass' | 'index' | 'retry'
  readonly page?: Page
}

/** An entry with an id that no other has had. */
export function newEntry(kind: Entry['kind'], page?: Page): Entry {
  const id = randomBytes(12).toString('base64url')
  return { format: FORMAT, id, madeAt: Date.now(), kind, ...(page && { page }) }
}

/** Whether a cached value is in the format that this release writes. */
export function isEntry(value: unknown): value is Entry {
  const entry = value as Partial<Entry> | null | undefined
  return entry?.format === FORMAT && typeof entry.id === 'string' && typeof entry.kind === 'string'
}

/** A page's body as bytes. */
export function bodyOf({ body }: Page): Uint8Array {
  return typeof body === 'string' ? Buffer.from(body, 'base64') : body
}

const NEVER_STORED = [
  // These belong to one connection (RFC 9111 §3.1),
  'connection',
  'keep-alive',
  'proxy-authenticate',
  'proxy-authentication-info',
  'proxy-authorization',
  'proxy-connection',
  'te',
  'transfer-encoding',
  'upgrade',
  // and these to one request.
  'server-timing',
  'traceparent',
  'x-request-id',
]

/** The fields to store: what the handler did to those that `earlier` middleware had set for its request. */
export function storedFields(fields: Fields, earlier: Fields): Page['fields'] {
  const dropped = new Set([...NEVER_STORED, ...membersOf(fields, 'connection')])
  const changed = [...fields].filter(([name, lines]) => lines.join('\n') !== earlier.get(name)?.join('\n'))
  const removed = [...earlier.keys()].filter((name) => !fields.has(name)).map((name) => [name, []] as const)
  return [...changed, ...removed].filter(([name]) => !dropped.has(name))
}

/** A page's fields on top of those that `earlier` middleware has set for this request. */
export function replayedFields(page: Page, earlier: Fields): Fields {
  const fields = new Map(earlier)
  for (const [name, lines] of page.fields) {
    if (lines.length === 0) fields.delete(name)
    else fields.set(name, lines)
  }
  const vary = membersOf(fields, 'vary')
  const lost = membersOf(earlier, 'vary').filter((name) => !vary.includes(name))
  if (lost.length > 0) fields.set('vary', [[...vary, ...lost].join(', ')])
  return fields
}
