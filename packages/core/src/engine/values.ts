import type { CacheContext } from '../base/codec/codec.ts'
import { deepFreeze, holdsMutable, mayHoldMutable } from '../base/codec/freeze.ts'
import { isUnfaithful, type UnfaithfulError } from '../base/codec/refusal.ts'
import { CacheError, hasCode } from '../base/errors.ts'
import { compact, compactString } from '../base/heap/compact.ts'
import { heapSize } from '../base/heap/heap-size.ts'
import { SizeSampler } from '../base/heap/size-sampler.ts'
import { escapeName } from '../base/keys/names.ts'
import type { Policy } from '../base/options/policy.ts'
import type { EntryContent } from '../base/ports/shared-store.ts'
import type { Watchdog } from '../base/time/watchdog.ts'
import type { Events } from '../node/events.ts'
import { validate } from './schema.ts'

const MAX_REPORTED = 100
/** The ids of the codecs whose values hold on to no larger string or buffer. */
const COMPACT_CODEC = /^((compressed|encrypted)\()*(msgpack|json)\)*$/
/** The ids of those whose bytes tell how large a value is. */
const PROPORTIONAL_CODEC = /^(encrypted\()*(msgpack|json)\)*$/

/** A value in both of its forms. */
export interface Encoded {
  /** As L1 holds it and readers get it. */
  value: unknown
  /** As L2 holds it. */
  readonly data: EntryContent['data']
  /** An asynchronous schema's verdict. Until it resolves, `value` is not to be used. */
  checking: Promise<void> | undefined
  /** Why it cannot be stored. Those who loaded it still get `value`. It is final once `checking` resolves. */
  refusal?: CacheError
}

class Context implements CacheContext {
  readonly #values: Values
  readonly #id: string
  readonly maxBytes: number
  readonly freeze: boolean
  checked = false

  constructor(values: Values, policy: Policy, id: string, freeze: boolean) {
    this.#values = values
    this.#id = id
    this.maxBytes = policy.maxValueBytes
    this.freeze = freeze
  }

  get key(): string {
    return this.#values.prefix + this.#id
  }

  warn(message: string): void {
    this.#values.warn(message)
  }
}

/** Takes a cache's values through its codec and schema, so that every path gives the same value. */
export class Values {
  /** The hash of the codec's id that entries carry. */
  readonly codec: number
  readonly prefix: string
  /** Whether a reader may need a value of its own. If not, `handOut` can be left out. */
  readonly copies: boolean
  readonly #frozen: boolean
  /** A schema may change the value that it is given. */
  readonly #freezeEarly: boolean
  /** Whether L1 would keep values that a custom codec has made. */
  readonly #compacts: boolean
  readonly #sampler: SizeSampler | undefined
  /** The unfaithful values, which callers get as they were made. */
  readonly #uncopied = new WeakSet<object>()
  /** The names of the unfaithful classes that the log has heard of. */
  readonly #reported = new Set<string>()

  constructor(
    private readonly policy: Policy,
    namespace: string,
    private readonly events: Events,
    private readonly watchdog: Watchdog,
  ) {
    this.#frozen = policy.values === 'frozen'
    this.copies = policy.values === 'copy' || (this.#frozen && mayHoldMutable())
    this.#freezeEarly = this.#frozen && policy.schema === undefined
    this.#compacts = policy.l1 !== undefined && !COMPACT_CODEC.test(policy.codec.id)
    const proportional = policy.schema === undefined && PROPORTIONAL_CODEC.test(policy.codec.id)
    this.#sampler = policy.l1 && proportional ? new SizeSampler(policy.l1.maxBytes) : undefined
    this.codec = hashOf(policy.codec.id)
    this.prefix = `${escapeName(namespace)}:${escapeName(policy.name)}:`
  }

  /** Makes the cache's own copy of a caller's value. It throws if the value cannot be stored. */
  encode(id: string, value: unknown): Encoded {
    if (value === undefined || value === null) return { value, data: value, checking: undefined }
    const { codec } = this.policy
    const context = new Context(this, this.policy, id, this.#freezeEarly)
    let own: unknown
    let data: Uint8Array
    try {
      own = codec.copy ? codec.copy(value, context) : value
      context.checked = codec.copy !== undefined
      data = codec.encode(own, context)
    } catch (error) {
      if (isUnfaithful(error)) return this.#finish(id, value, undefined, error)
      if (!hasCode(error, 'VALUE_TOO_LARGE') || !context.checked) throw error
      return Object.assign(this.#finish(id, own, undefined), { refusal: error })
    }
    if (!codec.copy) own = codec.decode(data, context)
    const encoded = this.#finish(id, own, data)
    if (data.length > this.policy.maxValueBytes) encoded.refusal = this.#sizeError(data.length)
    return encoded
  }

  /** Reads an L2 entry. It throws if the entry is unreadable or fails the schema. */
  decode(id: string, { codec, data }: EntryContent): Encoded {
    if (codec !== this.codec) throw new CacheError('UNREADABLE_ENTRY', 'it was written by another codec')
    if (data === undefined || data === null) return { value: data, data, checking: undefined }
    const context = new Context(this, this.policy, id, this.#freezeEarly)
    const decoded = this.#finish(id, this.policy.codec.decode(data, context), data)
    // What the schema makes of the entry may be unfit for L1.
    if (decoded.checking === undefined) throwIfRefused(decoded)
    else
      awaitVerdict(
        decoded,
        decoded.checking.then(() => throwIfRefused(decoded)),
      )
    return decoded
  }

  /** What one reader gets of a value that the cache holds. */
  handOut(id: string, value: unknown): unknown {
    const shared = !this.copies || (this.#frozen ? !holdsMutable(value) : this.#uncopied.has(value as object))
    return shared ? value : this.#protect(this.#copy(id, value, true))
  }

  /** An estimate of the memory that a value of this cache takes. */
  sizeOf(value: unknown, data: EntryContent['data']): number {
    const encodedSize = data?.length ?? 0
    return this.#sampler?.sizeOf(value, encodedSize) ?? heapSize(value, encodedSize)
  }

  warn(message: string): void {
    this.events.warnOnce(message)
  }

  #sizeError(bytes: number): CacheError {
    const { name, maxValueBytes } = this.policy
    const message = `cache ${name}: the value takes ${bytes} bytes; maxValueBytes is ${maxValueBytes}`
    return new CacheError('VALUE_TOO_LARGE', message)
  }

  #copy(id: string, value: unknown, checked: boolean): unknown {
    if (typeof value !== 'object' || value === null) return value
    const { codec } = this.policy
    const context = new Context(this, this.policy, id, this.#frozen)
    context.checked = checked
    return codec.copy ? codec.copy(value, context) : codec.decode(codec.encode(value, context), context)
  }

  #finish(id: string, own: unknown, data: Encoded['data'], unfaithful?: UnfaithfulError): Encoded {
    const { schema, name } = this.policy
    if (schema === undefined && !unfaithful) return { value: this.#adopt(own), data, checking: undefined }
    const encoded: Encoded = { value: undefined, data, checking: undefined }
    if (unfaithful) this.#refuse(encoded, own, unfaithful)
    if (schema === undefined) return encoded
    // L2 holds the schema's input and readers get its output, so a transform runs once on every path.
    const accept = ({ value }: { readonly value: unknown }): void => {
      try {
        // The output may hold the schema's own objects, such as a default.
        if (unfaithful) this.#refuse(encoded, value, unfaithful)
        else if (typeof value === 'string') encoded.value = compactString(value)
        else encoded.value = this.#adopt(this.#copy(id, value, false))
      } catch (error) {
        if (!isUnfaithful(error)) throw error
        this.#refuse(encoded, value, error)
      }
    }
    const verdict = validate(schema, own, name)
    if (verdict instanceof Promise) awaitVerdict(encoded, this.#inTime(verdict).then(accept))
    else accept(verdict)
    return encoded
  }

  /** Leaves an unfaithful value as it is, and tells the user once for each class how to mend that. */
  #refuse(encoded: Encoded, value: unknown, error: UnfaithfulError): void {
    encoded.value = value
    encoded.refusal = error
    if (typeof value === 'object' && value !== null) this.#uncopied.add(value)
    for (const [name, message] of error.unfaithful) {
      if (this.#reported.has(name) || this.#reported.size >= MAX_REPORTED) continue
      this.#reported.add(name)
      this.events.warnOnce(`cache ${this.policy.name}: ${message}`, 'error')
    }
  }

  /** Readers and writers wait for an asynchronous schema, so it gets no longer than a loader. */
  async #inTime<T>(verdict: Promise<T>): Promise<T> {
    const { name, load } = this.policy
    if (await this.watchdog.within(verdict, load.timeout)) return verdict
    throw new CacheError(
      'LOAD_TIMEOUT',
      `cache ${name}: the schema took more than load.timeout, ${load.timeout} ms`,
    )
  }

  /** Makes a codec's value fit to stay in L1. */
  #adopt(value: unknown): unknown {
    return this.#protect(this.#compacts ? compact(value) : value)
  }

  #protect(value: unknown): unknown {
    return this.#frozen ? deepFreeze(value) : value
  }
}

function awaitVerdict(encoded: Encoded, checking: Promise<void>): void {
  encoded.checking = checking
  // Its owner may fail for another cause before it looks.
  checking.catch(() => {})
}

function throwIfRefused({ refusal }: Encoded): void {
  if (refusal !== undefined) throw refusal
}

/** 32-bit FNV-1a of the text's UTF-8. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5
  for (const byte of Buffer.from(text)) hash = Math.imul(hash ^ byte, 0x01000193)
  return hash >>> 0
}
