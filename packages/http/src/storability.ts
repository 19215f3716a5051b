import { deltaOf, directivesOf, type Fields, fieldOf, type Head, membersOf } from './fields.ts'

/** Why a response is not stored. `Cache-Status` shows it as its `detail`. */
export type Refusal =
  | 'status'
  | 'set-cookie'
  | 'no-store'
  | 'no-cache'
  | 'private'
  | 'vary'
  | 'stream'
  | 'too-large'
  | 'expired'
  | 'incomplete'
  | 'nested'

/** What decides, beside a response's own head, whether it is stored. */
export interface Limits {
  readonly ttl: number
  readonly maxBodyBytes: number
  /** The entry is keyed by who asked, so nobody else gets it. */
  readonly personal: boolean
}

/** RFC 9110 §15.1's statuses that need no explicit lifetime, without errors and partial content. */
const STORED = new Set([200, 203, 204, 300, 301, 308])
const STORED_IF_EXPLICIT = new Set([302, 307])
const ENDLESS = /^\s*(text\/event-stream|multipart\/x-mixed-replace)\b/i

/** Why a shared cache may not store this response (RFC 9111 §3), or why it should not. */
export function refusalOf({ status, fields }: Head, limits: Limits): Refusal | undefined {
  const directives = directivesOf(fieldOf(fields, 'cache-control'))
  const explicit = explicitLifetime(fields) !== undefined
  if (!STORED.has(status) && !(explicit && STORED_IF_EXPLICIT.has(status))) return 'status'
  if (ENDLESS.test(fieldOf(fields, 'content-type') ?? '') || fields.has('trailer')) return 'stream'
  if (fields.has('set-cookie')) return 'set-cookie'
  if (directives.has('no-store')) return 'no-store'
  if (directives.has('private') && !limits.personal) return 'private'
  // It would need the handler's word before each use, which saves nothing.
  if (directives.has('no-cache')) return 'no-cache'
  if (membersOf(fields, 'vary').includes('*')) return 'vary'
  if (Number(fieldOf(fields, 'content-length')) > limits.maxBodyBytes) return 'too-large'
  return lifetimeOf(fields, limits.ttl) > 0 ? undefined : 'expired'
}

/** For how many milliseconds from now a response is fresh (RFC 9111 §4.2), at most `ttl`. */
export function lifetimeOf(fields: Fields, ttl: number): number {
  const explicit = explicitLifetime(fields)
  return explicit === undefined ? ttl : Math.min(ttl, explicit - deltaOf(fieldOf(fields, 'age')))
}

function explicitLifetime(fields: Fields): number | undefined {
  const directives = directivesOf(fieldOf(fields, 'cache-control'))
  const maxAge = directives.get('s-maxage') ?? directives.get('max-age')
  if (maxAge !== undefined) return deltaOf(maxAge)
  const expires = fieldOf(fields, 'expires')
  if (expires === undefined) return undefined
  // Date.parse finds a date even in '0' or '3000'. An invalid one means "already expired".
  if (!expires.endsWith('GMT')) return 0
  // Both dates come from the handler's clock, which is this node's.
  const date = Date.parse(fieldOf(fields, 'date') ?? '') || Date.now()
  return Date.parse(expires) - date || 0
}
