import { CacheError } from '../errors.ts'
import { asBuffer } from './arguments.ts'
import type { Codec, CodecContext } from './codec.ts'
import { checkFlattenable, className, isObjectPrototype } from './instances.ts'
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

/** Reduces a value to the plain data that `JSON.stringify` writes without loss. */
class Reducer {
  /** Every object met, and whether the walk is still inside it. */
  private readonly open = new Map<object, boolean>()
  /** How many objects around the present one are met for a second time. */
  private repeating = 0
  /** A lower bound on the bytes that repeats add: JSON writes a shared object once for each path to it. */
  private repeatedBytes = 0
  private readonly context: CodecContext

  constructor(context: CodecContext) {
    this.context = context
  }

  reduce(given: unknown, key: string, depth: number): unknown {
    const value = hasToJson(given) ? given.toJSON(key) : given
    if (this.repeating > 0) this.countRepeat(typeof value === 'string' ? value.length + 2 : 2)
    if (typeof value === 'string' || typeof value === 'boolean' || value === undefined || value === null) {
      return value
    }
    if (typeof value === 'number') {
      if (Number.isFinite(value)) return value
      throw new Refusal('JSON holds only finite numbers')
    }
    if (typeof value !== 'object') throw new Refusal(`JSON cannot hold a ${typeof value}`)
    if (depth > MAX_DEPTH) throw tooDeep()

    const source = given as object
    const open = this.open.get(source)
    if (open) throw new Refusal('JSON cannot hold a cycle')
    const repeat = open === undefined ? 0 : 1
    this.open.set(source, true)
    this.repeating += repeat
    const reduced = Array.isArray(value) ? this.array(value, depth) : this.object(value, depth)
    this.repeating -= repeat
    this.open.set(source, false)
    return reduced
  }

  private array(value: readonly unknown[], depth: number): unknown[] {
    const items: unknown[] = []
    for (let i = 0; i < value.length; i++) {
      if (!(i in value)) this.countRepeat('null,'.length)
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
      this.context.warn(
        `Instances of ${className(prototype)} are cached as plain objects, without methods or getters.`,
      )
    }
    const fields = Object.entries(value)
    for (const field of fields) {
      try {
        field[1] = this.reduce(field[1], field[0], depth + 1)
      } catch (error) {
        throw within(error, propertyStep(field[0]))
      }
    }
    return Object.fromEntries(fields)
  }

  private countRepeat(bytes: number): void {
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
