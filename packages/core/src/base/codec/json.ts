import { CacheError } from '../errors.ts'
import { asBuffer } from './arguments.ts'
import type { Codec, CodecContext } from './codec.ts'
import { checkFlattenable, flattened, isObjectPrototype } from './instances.ts'
import { explained, MAX_DEPTH, propertyStep, Refusal, tooDeep, unreadable, within } from './refusal.ts'

const VERSION = 1

/** Stores JSON text. `toJSON` applies on every path, so a Date is a string; what JSON would lose is refused. */
export function json(): Required<Codec> {
  return {
    id: 'json',
    encode: (value, context) => Buffer.from(String.fromCharCode(VERSION) + stringify(value, context)),
    decode(bytes): unknown {
      if (bytes[0] !== VERSION) throw unreadable('it is not in a known json format')
      try {
        return JSON.parse(asBuffer(bytes).toString('utf8', 1))
      } catch {
        throw unreadable('it is not valid JSON')
      }
    },
    copy: (value, context) => JSON.parse(stringify(value, context)),
  }
}

function stringify(value: unknown, context: CodecContext): string {
  try {
    return JSON.stringify(new Reducer(context).reduce(value, '', 1) ?? null)
  } catch (error) {
    throw explained(error)
  }
}

interface Reduced {
  readonly data: unknown
  readonly bytes: number
  readonly height: number
}

/** Reduces a value to the plain data that `JSON.stringify` writes without loss. */
class Reducer {
  /** Every object met; `undefined` while the walk is inside it. */
  private readonly known = new Map<unknown, Reduced | undefined>()
  /** A lower bound on the length of the JSON so far. */
  private bytes = 0
  /** The part of that which is not in memory: JSON writes a shared object once for each path to it. */
  private repeatedBytes = 0
  private deepest = 0

  constructor(private readonly context: CodecContext) {}

  reduce(given: unknown, key: string, depth: number): unknown {
    const value = hasToJson(given) ? given.toJSON(key) : given
    this.bytes += typeof value === 'string' ? value.length + 2 : 1
    if (typeof value === 'string' || typeof value === 'boolean' || value === undefined || value === null) {
      return value
    }
    if (typeof value === 'number') {
      if (Number.isFinite(value)) return value
      throw new Refusal('JSON holds only finite numbers')
    }
    if (typeof value !== 'object') throw new Refusal(`JSON cannot hold a ${typeof value}`)
    return this.known.has(given) ? this.again(given, depth) : this.first(given, value, depth)
  }

  private first(given: unknown, value: object, depth: number): unknown {
    const { bytes, deepest } = this
    this.deepest = 0
    this.reach(depth)
    this.known.set(given, undefined)
    const data = Array.isArray(value) ? this.array(value, depth) : this.object(value, depth)
    this.known.set(given, { data, bytes: this.bytes - bytes, height: this.deepest - depth })
    this.reach(deepest)
    return data
  }

  private again(given: unknown, depth: number): unknown {
    const reduced = this.known.get(given)
    if (reduced === undefined) throw new Refusal('JSON cannot hold a cycle')
    this.reach(depth + reduced.height)
    this.countRepeat(reduced.bytes)
    return reduced.data
  }

  private reach(depth: number): void {
    if (depth > MAX_DEPTH) throw tooDeep()
    this.deepest = Math.max(this.deepest, depth)
  }

  private array(value: readonly unknown[], depth: number): unknown[] {
    const items: unknown[] = []
    for (let i = 0; i < value.length; i++) {
      if (!(i in value)) this.countRepeat('null'.length)
      try {
        items.push(this.reduce(value[i], String(i), depth + 1))
      } catch (error) {
        throw within(error, `[${i}]`)
      }
    }
    return items
  }

  private object(value: object, depth: number): object {
    const prototype: object | null = Object.getPrototypeOf(value)
    if (prototype !== null && prototype !== Object.prototype && !isObjectPrototype(prototype)) {
      checkFlattenable(value, prototype)
      this.context.warn(flattened(prototype))
    }
    const fields = Object.entries(value)
    for (const field of fields) {
      if (field[1] !== undefined) this.bytes += field[0].length
      try {
        field[1] = this.reduce(field[1], field[0], depth + 1)
      } catch (error) {
        throw within(error, propertyStep(field[0]))
      }
    }
    return Object.fromEntries(fields)
  }

  private countRepeat(bytes: number): void {
    this.bytes += bytes
    this.repeatedBytes += bytes
    if (this.repeatedBytes <= this.context.maxBytes) return
    throw new CacheError(
      'VALUE_TOO_LARGE',
      `As JSON, the value's repeated objects or array holes alone exceed ${this.context.maxBytes} bytes.`,
    )
  }
}

/** A Buffer's own `toJSON` gives a list of numbers that nothing turns back into bytes. */
function hasToJson(value: unknown): value is { toJSON(key: string): unknown } {
  const isObject = (typeof value === 'object' && value !== null) || typeof value === 'bigint'
  return isObject && typeof (value as Date).toJSON === 'function' && !ArrayBuffer.isView(value)
}
