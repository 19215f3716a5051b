import { MAX_LITERAL_FIELDS } from '../../heap/heap-size.ts'
import { unreadable } from '../refusal.ts'

/** What an object is made from: a registered class's name, `null` if plain, `false` without a prototype. */
export type Origin = string | null | false

/** Makes a plain object from the next values of a reader. */
export type Maker = (reader: { next(): unknown }) => object

const MAX_SHAPES = 1024
const MAX_RIVALS = 16
const MAX_KEPT_BYTES = 4096
const USES_BEFORE_COMPILING = 32

/** The origin and keys that objects have in common. */
export class Shape {
  readonly origin: Origin
  readonly keys: readonly string[]
  /** As stored: JSON, which escapes the lone surrogates that UTF-8 would lose. */
  readonly bytes: Buffer
  /** The same bytes, to compare four at a time. */
  readonly view: DataView
  /** The tape that last listed this shape, and where: quicker than a Map for each tape. */
  tapeId = 0
  tapeIndex = 0
  private uses = 0
  private compiled: Maker | undefined

  constructor(origin: Origin, keys: readonly string[]) {
    this.origin = origin
    this.keys = keys
    const json = JSON.stringify([origin, ...keys])
    // A slice of Node's pool would pin all of the pool for as long as the shape is known.
    this.bytes = Buffer.allocUnsafeSlow(Buffer.byteLength(json))
    this.bytes.write(json)
    this.view = new DataView(this.bytes.buffer)
  }

  /** A constructor for a shape in frequent use, which is several times quicker than a loop. */
  maker(): Maker | undefined {
    if (this.uses <= USES_BEFORE_COMPILING && this.uses++ === USES_BEFORE_COMPILING) {
      this.compiled = compile(this)
    }
    return this.compiled
  }
}

function compile({ origin, keys, bytes }: Shape): Maker | undefined {
  if (origin !== null || keys.some((key) => key in Object.prototype) || bytes.length > MAX_KEPT_BYTES)
    return undefined
  // Keys enter the source only as quoted string literals.
  const names = keys.map((key) => JSON.stringify(key))
  // Once a burst of a literal's objects has outlived a collection, V8 makes all later ones in its old generation.
  // It never does so with a constructor's. A wide row stays a literal, which is the hash table that L1 counts on.
  const source =
    keys.length > MAX_LITERAL_FIELDS
      ? `return (reader) => ({${names.map((name) => `${name}:reader.next()`).join()}})`
      : `function Object(reader){${names.map((name) => `this[${name}]=reader.next()`).join(';')}}
        Object.prototype = plain
        return (reader) => new Object(reader)`
  try {
    return new Function('plain', source)(Object.prototype) as Maker
  } catch {
    // The process forbids code generation; the loop gives the same object.
    return undefined
  }
}

/** Known shapes under a cheap hint that several may share. When full it starts afresh. */
class Shelf {
  readonly rivals = new Map<unknown, Shape[]>()
  private size = 0

  add(hint: unknown, shape: Shape): Shape {
    if (shape.bytes.length > MAX_KEPT_BYTES) return shape
    if (++this.size > MAX_SHAPES) {
      this.rivals.clear()
      this.size = 1
    }
    const rivals = this.rivals.get(hint)
    if (rivals === undefined) this.rivals.set(hint, [shape])
    else if (rivals.unshift(shape) > MAX_RIVALS) {
      rivals.pop()
      this.size--
    }
    return shape
  }
}

const byKeys = new Shelf()
const byBytes = new Shelf()
const NONE: readonly Shape[] = []

export function shapeOf(origin: Origin, keys: readonly string[]): Shape {
  // Most rows start with `id`; a key from the middle tells them apart better.
  const hint = keys[keys.length >> 1]
  for (const shape of byKeys.rivals.get(hint) ?? NONE) {
    if (shape.origin === origin && sameKeys(shape.keys, keys)) return shape
  }
  return byKeys.add(hint, new Shape(origin, keys))
}

export function shapeAt(bytes: Buffer, view: DataView, start: number, end: number): Shape {
  const hint = ((end - start) << 16) ^ ((bytes[(start + end) >>> 1] ?? 0) << 8) ^ (bytes[end - 3] ?? 0)
  for (const shape of byBytes.rivals.get(hint) ?? NONE) {
    if (shape.bytes.length === end - start && sameBytes(shape.view, view, start, end - start)) return shape
  }
  const [origin, ...keys] = JSON.parse(bytes.toString('utf8', start, end))
  const knownOrigin = origin === null || origin === false || typeof origin === 'string'
  if (!knownOrigin || keys.some((key: unknown) => typeof key !== 'string')) {
    throw unreadable('a shape is damaged')
  }
  return byBytes.add(hint, shapeOf(origin, keys))
}

function sameKeys(known: readonly string[], keys: readonly string[]): boolean {
  if (known.length !== keys.length) return false
  for (let i = 0; i < keys.length; i++) if (known[i] !== keys[i]) return false
  return true
}

/** No shape is shorter than `[""]`, so the last four bytes can always be compared as one. */
function sameBytes(known: DataView, view: DataView, start: number, length: number): boolean {
  const last = length - 4
  for (let at = 0; at < last; at += 4)
    if (known.getInt32(at, true) !== view.getInt32(start + at, true)) return false
  return known.getInt32(last, true) === view.getInt32(start + last, true)
}
