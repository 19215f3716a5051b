import { CacheError } from '../../errors.ts'
import { freezeDate, freezeInstance, freezeMap, freezeSet, vouchFrozen } from '../freeze.ts'
import { MAX_DEPTH, unreadable } from '../refusal.ts'
import type { Classes, Converter, Registration } from './classes.ts'
import type { Shape } from './shapes.ts'
import * as T from './tape.ts'

const NULLS = { next: (): null => null }
const SPARSE_INDEX = 2 ** 31

/** A tape that may have come from bytes, where its TEXT tokens cut `text` up. */
export interface StoredTape extends T.Tape {
  readonly text?: string
}

/** A value that was made from a tape. */
export interface Built {
  readonly value: unknown
  /** Its instances of registered classes, in the order in which they begin. */
  readonly instances: readonly object[]
  /** Whether it holds a converted instance that can change. */
  readonly mutable: boolean
}

/** Makes the value that a tape describes. It trusts nothing, since the tape may come from damaged bytes. */
export function build(tape: StoredTape, classes: Classes, freeze: boolean): Built {
  const reader = new TapeReader(tape, classes, freeze)
  reader.value = reader.next()
  if (reader.position !== tape.items.length || reader.textPosition !== reader.text.length) throw damaged()
  // The cache's own walk finds a mutable instance, and so learns that readers cannot share the value.
  if (freeze && !reader.mutable) vouchFrozen(reader.value)
  return reader
}

class TapeReader implements Built {
  value: unknown
  readonly instances: object[] = []
  mutable = false
  position = 0
  textPosition = 0
  readonly text: string
  private depth = 0
  private readonly items: unknown[]
  private readonly shapes: readonly Shape[]
  private readonly objects: (object | undefined)[] | undefined
  private readonly classes: Classes
  private freeze: boolean

  constructor(tape: StoredTape, classes: Classes, freeze: boolean) {
    this.text = tape.text ?? ''
    this.items = tape.items
    this.shapes = tape.shapes
    this.objects = tape.linked ? [] : undefined
    this.classes = classes
    this.freeze = freeze
  }

  next(): unknown {
    const item = this.items[this.position++]
    if (typeof item === 'number') {
      if (!(item < 0)) return item
      const kind = ~item & 7
      const number = ~item >>> 3
      if (kind !== T.TEXT) return this.expand(kind, number)
      const start = this.textPosition
      this.textPosition += number
      return this.text.slice(start, start + number)
    }
    if (typeof item === 'string' || typeof item === 'boolean' || item === null) return item
    throw damaged()
  }

  private expand(kind: number, number: number): unknown {
    if (kind === T.SCALAR && number !== T.CONVERTED) return this.scalar(number)
    if (kind === T.BYTES) return this.numbered(this.bytes(number))
    if (kind === T.REFERENCE) {
      const object = this.objects?.[number]
      if (object === undefined) throw damaged()
      return object
    }
    if (++this.depth > MAX_DEPTH) throw damaged()
    let value: object
    if (kind === T.OBJECT) value = this.object(this.shapes[number])
    else if (kind === T.ARRAY) value = this.array(number)
    else if (kind === T.SCALAR) value = this.converted()
    else value = kind === T.MAP ? this.map(number) : this.set(number)
    this.depth--
    return value
  }

  private scalar(type: number): unknown {
    if (type === T.UNDEFINED) return undefined
    if (type === T.BIGINT) {
      const digits = this.next()
      if (typeof digits !== 'string') throw damaged()
      return BigInt(digits)
    }
    const item = this.items[this.position++]
    if (typeof item !== 'number') throw damaged()
    if (type === T.NEGATIVE) return -item
    if (type !== T.DATE) throw damaged()
    const date = this.numbered(new Date(item))
    if (this.freeze) freezeDate(date)
    return date
  }

  private object(shape: Shape | undefined): object {
    if (shape === undefined) throw damaged()
    const make = shape.maker()
    if (make !== undefined) {
      if (this.objects === undefined) return this.frozen(make(this))
      // A field may refer back to its object, which must exist first.
      const object = this.numbered(make(NULLS)) as Record<string, unknown>
      for (const key of shape.keys) object[key] = this.next()
      return this.frozen(object)
    }
    const { origin } = shape
    if (typeof origin === 'string') return this.instance(shape, this.registration(origin))
    return this.frozen(this.fill(this.numbered(origin === null ? {} : Object.create(null)), shape))
  }

  private instance(shape: Shape, { type, converter }: Registration): object {
    const object: Record<string, unknown> = Object.create(type.prototype)
    if (converter === undefined) {
      this.instances.push(object)
      this.fill(this.numbered(object), shape)
      if (this.freeze) freezeInstance(object)
      return object
    }
    // It was stored before its class had a converter. Fields that do not make a whole instance are a miss.
    return this.convert(converter, () => {
      const whole = converter.decode(converter.encode(this.fill(object, shape), type), type)
      if (!shape.keys.every((key) => key in whole)) throw damaged()
      return whole
    })
  }

  private converted(): object {
    const name = this.next()
    if (typeof name !== 'string') throw damaged()
    const { type, converter } = this.registration(name)
    if (converter === undefined) throw unknownClass(name, 'has no decode here')
    return this.convert(converter, () => converter.decode(this.next(), type))
  }

  /** An instance exists only after its data, but is numbered before it. */
  private convert({ immutable }: Converter, make: () => object): object {
    const { freeze, instances, objects } = this
    const position = instances.length++
    const number = objects === undefined ? 0 : objects.push(undefined) - 1
    this.freeze &&= immutable
    this.mutable ||= !immutable
    const instance = make()
    if (typeof instance !== 'object' || instance === null) {
      throw new CacheError('INVALID_OPTION', 'msgpack: classes: a decode did not return an instance')
    }
    this.freeze = freeze
    if (objects !== undefined) objects[number] = instance
    instances[position] = instance
    return instance
  }

  private registration(name: string): Registration {
    const registration = this.classes.named.get(name)
    if (registration === undefined) throw unknownClass(name, 'is not registered here')
    return registration
  }

  private fill(object: Record<string, unknown>, shape: Shape): object {
    // V8 gives `{ 900: x }` room for over 900 elements, unless the object has once had a far higher index.
    if (Number(shape.keys[0]) >= 0) {
      object[SPARSE_INDEX] = null
      delete object[SPARSE_INDEX]
    }
    for (const key of shape.keys) {
      const value = this.next()
      // Assigning would run an inherited setter, such as that of `__proto__`.
      if (key in object) {
        Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true })
      } else object[key] = value
    }
    return object
  }

  private array(length: number): unknown[] {
    if (length > this.items.length - this.position) throw damaged()
    // Any items will do as room. V8 would treat `new Array` as it does a literal: see `compile` in shapes.ts.
    const array = this.numbered(this.items.slice(this.position, this.position + length))
    for (let i = 0; i < length; i++) array[i] = this.next()
    return this.frozen(array)
  }

  private map(size: number): object {
    const map = this.numbered(new Map())
    for (let i = 0; i < size; i++) map.set(this.next(), this.next())
    if (this.freeze) freezeMap(map)
    return map
  }

  private set(size: number): object {
    const set = this.numbered(new Set())
    for (let i = 0; i < size; i++) set.add(this.next())
    if (this.freeze) freezeSet(set)
    return set
  }

  private bytes(index: number): object {
    const type = T.BYTE_TYPES[index]
    const source = this.items[this.position++]
    if (type === undefined || !ArrayBuffer.isView(source)) throw damaged()
    // Memory of its own: aligned for any element size, and pinning neither a socket's buffer nor Node's pool.
    const { buffer } = new Uint8Array(source as Uint8Array)
    // A tape that is encoded later must show the copy's bytes, not the original's.
    this.items[this.position - 1] = Buffer.from(buffer)
    if (type === 'Buffer') return Buffer.from(buffer)
    return type === 'ArrayBuffer' ? buffer : new globalThis[type as 'Uint8Array'](buffer)
  }

  private frozen<Made extends object>(object: Made): Made {
    return this.freeze ? (Object.freeze(object) as Made) : object
  }

  private numbered<Made extends object>(object: Made): Made {
    this.objects?.push(object)
    return object
  }
}

function unknownClass(name: string, problem: string): CacheError {
  return unreadable(`its class ${JSON.stringify(name.slice(0, 60))} ${problem}`)
}

export function damaged(): CacheError {
  return unreadable('its bytes are damaged')
}
