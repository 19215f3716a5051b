/** The stable reason of a {@link CacheError}. Programs may branch on it; the message may change. */
export type CacheErrorCode =
  | 'INVALID_OPTION'
  | 'INVALID_ARGUMENT'
  | 'INVALID_KEY'
  | 'INVALID_VALUE'
  | 'VALUE_TOO_LARGE'
  | 'UNREADABLE_ENTRY'
  | 'UNKNOWN_CACHE'
  | 'UNSUPPORTED'
  | 'LOAD_TIMEOUT'
  | 'LOAD_CYCLE'
  | 'WRITE_TIMEOUT'
  | 'LOCK_TIMEOUT'
  | 'LOCK_LOST'
  | 'QUEUE_FULL'
  | 'IN_TRANSACTION'
  | 'REDIS_UNAVAILABLE'
  | 'REDIS_REFUSED'
  | 'DATABASE_UNAVAILABLE'
  | 'DATABASE_REFUSED'
  | 'INVALID_RULE'
  | 'CLOSED'

/** Registered, so that every copy of the package marks its errors alike. */
const MARK = Symbol.for('tiercache.error')

/**
 * Every error that tiercache raises itself. It never holds a password or a cached value.
 * `instanceof` also holds for the errors of another copy of the package.
 */
export class CacheError extends Error {
  override readonly name = 'CacheError'
  /** The stable reason. */
  readonly code: CacheErrorCode

  constructor(code: CacheErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }

  static {
    Object.defineProperty(CacheError.prototype, MARK, { value: true })
    Object.defineProperty(CacheError, Symbol.hasInstance, { value: hasInstance })
  }
}

function hasInstance(this: object, value: unknown): boolean {
  // A subclass inherits this method, and must still tell its own instances from the rest.
  if (this !== CacheError) return Function.prototype[Symbol.hasInstance].call(this, value)
  return typeof value === 'object' && value !== null && MARK in value
}

/** Whether `error` is a {@link CacheError} with this code, also one of version 0.1.0, which has no mark. */
export function hasCode(error: unknown, code: CacheErrorCode): error is CacheError {
  return error instanceof Error && error.name === 'CacheError' && (error as CacheError).code === code
}
