// What values take in V8 on 64 bits, near enough. test/memory holds these figures against the real heap.
import { types } from 'node:util'
import { SHORTEST_SLICE } from './compact.ts'

const POINTER = 8
const OBJECT = 32
const ARRAY = 48
const BOXED_NUMBER = 16
const BIGINT = 24
const LONG_STRING = 40
const DATE = 160
const MAP = 176
const MAP_ENTRY = 40
const SET_MEMBER = 28
const VIEW = 200
/** For each property of an object that is a hash table. */
const TABLE_SLOT = 48
/** For each property of an object that has its hidden classes to itself. */
const OWN_FIELD = 112
/** Numbers may or may not lie in an array itself, until it is frozen. */
const MAYBE_BOXED = 3 / 8
/** An object with more properties is a hash table. */
export const MAX_LITERAL_FIELDS = 127
const MAX_INSTANCE_FIELDS = 16
/** A smaller part is counted once for each path to it, which costs less than remembering it. */
const REMEMBERED_FROM = 1024
/** A shorter string is not searched for characters that take two bytes. */
const SEARCHED_FROM = 48
const LAST_DIGIT = 0x39
const TWO_BYTE = /[\u0100-\uffff]/

/**
 * Hashes of the lists of keys that were met lately. Objects with the same list share a hidden class. It is
 * short, so that an entry which is loaded again does not pass for one of many alike.
 */
const knownShapes = new Int32Array(512)
const knownClasses = new WeakSet<object>()
/** What the first instance of each class pointed to. Met again, it is shared, as a locale or a schema is. */
const sharedByClass = new WeakSet<object>()

/**
 * An estimate of the memory that a value keeps alive, bytes outside the heap included. Its strings must be
 * compact. `encodedSize` stands in for what cannot be looked into.
 */
export function heapSize(value: unknown, encodedSize: number): number {
  if (typeof value !== 'object' || value === null) return primitiveSize(value)
  const walk = new Walk()
  try {
    const size = walk.sizeOf(value)
    return walk.metInstance ? Math.max(size, encodedSize) : size
  } catch {
    // A custom codec's value may be too deep for the stack, or have a getter that throws.
    return POINTER * encodedSize
  }
}

/** The memory of a compact string. */
export function stringSize(text: string): number {
  const { length } = text
  // Short strings are often shared.
  if (length < SHORTEST_SLICE) return length < 2 ? 0 : 12 + length
  if (length >= SEARCHED_FROM && TWO_BYTE.test(text)) return LONG_STRING + 2 * length
  // Latin text takes two bytes a character too if it was cut from other text, and nothing tells.
  return LONG_STRING + length + (length >> 2)
}

function primitiveSize(value: unknown): number {
  if (typeof value === 'string') return stringSize(value)
  if (typeof value === 'number') return (value | 0) === value ? 0 : BOXED_NUMBER
  return typeof value === 'bigint' ? BIGINT : 0
}

class Walk {
  metInstance = false
  private readonly ancestors: object[] = []
  private counted: Set<object> | undefined
  private inInstance = false
  private inFirstInstance = false

  sizeOf(value: unknown): number {
    if (typeof value !== 'object' || value === null) return primitiveSize(value)
    const { ancestors } = this
    for (let i = 0; i < ancestors.length; i++) if (ancestors[i] === value) return 0
    if (this.counted?.has(value)) return 0
    if (this.inInstance) {
      if (sharedByClass.has(value)) return 0
      if (this.inFirstInstance) sharedByClass.add(value)
    }
    ancestors.push(value)
    const size = Array.isArray(value) ? this.array(value) : this.object(value)
    ancestors.pop()
    if (size >= REMEMBERED_FROM && ancestors.length > 0) this.remember(value)
    return size
  }

  private array(items: readonly unknown[]): number {
    let size = ARRAY + POINTER * items.length
    const share = typeof items[0] === 'number' && Object.isExtensible(items) ? MAYBE_BOXED : 1
    for (let i = 0; i < items.length; i++) {
      const item = items[i]
      size += typeof item === 'number' ? primitiveSize(item) * share : this.sizeOf(item)
    }
    return size
  }

  private object(value: object): number {
    const prototype: object | null = Object.getPrototypeOf(value)
    if (prototype === Object.prototype) return this.fields(value, POINTER)
    if (prototype === null) return MAP + this.fields(value, TABLE_SLOT)
    if (prototype === Date.prototype) return DATE
    if (ArrayBuffer.isView(value)) return VIEW + this.sizeOf(value.buffer)
    if (types.isAnyArrayBuffer(value)) return value.byteLength
    let size = MAP
    if (types.isMap(value)) {
      for (const [key, item] of value) size += MAP_ENTRY + this.sizeOf(key) + this.sizeOf(item)
    } else if (types.isSet(value)) {
      for (const member of value) size += SET_MEMBER + this.sizeOf(member)
    } else size = this.instance(value, prototype)
    return size
  }

  private fields(object: object, fieldSize: number): number {
    let size = OBJECT
    let count = 0
    let hash = 0
    let last = ''
    for (last in object) {
      count++
      hash = mix(hash, last.length + (last.charCodeAt(last.length - 1) << 8))
      size += this.sizeOf(this.inInstance ? dataOf(object, last) : (object as Record<string, unknown>)[last])
    }
    // Keys that are numbers come first, and are kept in a table.
    if (last.charCodeAt(0) <= LAST_DIGIT && Number.isInteger(+last)) return size + count * TABLE_SLOT
    // Rows share the names of their columns, also when they are too wide to share a hidden class.
    if (isKnownShape(hash, last)) return size + count * (count > MAX_LITERAL_FIELDS ? TABLE_SLOT : fieldSize)
    const slot = count > MAX_LITERAL_FIELDS || fieldSize === TABLE_SLOT ? TABLE_SLOT : OWN_FIELD
    for (const key in object) size += slot + stringSize(key)
    return size
  }

  private instance(value: object, prototype: object): number {
    const { inInstance, inFirstInstance } = this
    this.metInstance = this.inInstance = true
    if (!knownClasses.has(prototype)) {
      knownClasses.add(prototype)
      this.inFirstInstance = true
    }
    const keys = Reflect.ownKeys(value)
    let size = OBJECT + keys.length * (keys.length > MAX_INSTANCE_FIELDS ? TABLE_SLOT : POINTER)
    for (const key of keys) size += this.sizeOf(dataOf(value, key))
    this.inInstance = inInstance
    this.inFirstInstance = inFirstInstance
    // One that shows no field has private ones.
    return keys.length === 0 ? MAP : size
  }

  private remember(value: object): void {
    this.counted ??= new Set()
    this.counted.add(value)
  }
}

/** A property's value, without running a getter. */
function dataOf(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value
}

/** Tells the columns of a row from keys that are data, such as ids, which each object pays for by itself. */
function isKnownShape(roughHash: number, lastKey: string): boolean {
  let hash = roughHash
  for (let i = 0; i < lastKey.length; i++) hash = mix(hash, lastKey.charCodeAt(i))
  // Each hash has two places, so that two shapes in use do not keep displacing each other.
  const place = (hash >>> 12) & (knownShapes.length - 2)
  if (knownShapes[place] === hash) return true
  const known = knownShapes[place + 1] === hash
  knownShapes[place + 1] = knownShapes[place] as number
  knownShapes[place] = hash
  return known
}

function mix(hash: number, next: number): number {
  return Math.imul(hash ^ next, 0x9e3779b1)
}
