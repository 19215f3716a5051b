import { isDeepStrictEqual } from 'node:util'
import { isPlainObject } from '../../base/options/describe.ts'

/** The path of a value as a whole. */
export const ROOT = 'value'

/** Reads like a field's name in code, and not like an id, an address or a token. */
const FIELD_NAME = /^(?=.{1,40}$)(?!(.*\d){4})[A-Za-z_$][\w$]*$/

/** Whether the codec gives the same bytes for two instances, or `undefined` if its bytes cannot tell. */
export type EncodesAlike = (a: object, b: object) => boolean | undefined

type Fields = Record<string, unknown>

/** Walks two values side by side, and gives the paths at which they differ. No path holds a part of either. */
export class Differences {
  /** The pairs that have been walked, since a custom codec may allow cycles. */
  readonly #seen = new Map<object, object>()

  constructor(private readonly encodesAlike: EncodesAlike) {}

  *between(a: unknown, b: unknown, path: string = ROOT): Generator<string> {
    if (a === b || Object.is(a, b)) return
    if (!isObject(a) || !isObject(b) || kindOf(a) !== kindOf(b)) return yield path
    if (this.#seen.get(a) === b) return
    this.#seen.set(a, b)
    if (Array.isArray(a)) yield* this.#items(a, b as unknown[], path)
    else if (a instanceof Map) yield* this.#entries(a, b as typeof a, path)
    else if (isPlainObject(a) && isPlainObject(b)) yield* this.#fields(a as Fields, b as Fields, path)
    else if (kindOf(a) === kindOf({}) || (hasToJson(a) && !ArrayBuffer.isView(a)))
      yield* this.#instances(a, b, path)
    else if (!isDeepStrictEqual(a, b) && !this.encodesAlike(a, b)) yield path
  }

  *#items(a: unknown[], b: unknown[], path: string): Generator<string> {
    if (a.length !== b.length) return yield `${path}.length`
    for (const [index, item] of a.entries()) yield* this.between(item, b[index], `${path}[${index}]`)
  }

  *#entries(a: Map<unknown, unknown>, b: Map<unknown, unknown>, path: string): Generator<string> {
    if (a.size !== b.size) return yield path
    if ([...a.keys()].every((key) => b.has(key))) {
      for (const [key, value] of a) yield* this.between(value, b.get(key), `${path}.*`)
    } else if (!isDeepStrictEqual(a, b) && !this.encodesAlike(a, b)) yield path
  }

  *#fields(a: Fields, b: Fields, path: string): Generator<string> {
    for (const name of new Set([...Object.keys(a), ...Object.keys(b)])) {
      const [inA, inB] = [Object.hasOwn(a, name), Object.hasOwn(b, name)]
      // A name that only one side has may be a dictionary's key, which is data.
      const step = inA && inB && FIELD_NAME.test(name) ? name : '*'
      yield* this.between(inA ? a[name] : undefined, inB ? b[name] : undefined, `${path}.${step}`)
    }
  }

  /** An instance may fill fields lazily or keep its state private, so its fields are the last resort. */
  *#instances(a: object, b: object, path: string): Generator<string> {
    const alike = this.encodesAlike(a, b)
    if (alike) return
    if (hasToJson(a) && hasToJson(b)) yield* this.between(a.toJSON(), b.toJSON(), path)
    else if (Object.keys(a).length > 0) yield* this.#fields(a as Fields, b as Fields, path)
    else if (alike === false) yield path
  }
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

function kindOf(value: object): string {
  return Object.prototype.toString.call(value)
}

function hasToJson(value: object): value is { toJSON(): unknown } {
  return typeof (value as Fields).toJSON === 'function'
}
