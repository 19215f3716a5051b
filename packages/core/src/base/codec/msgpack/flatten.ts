import { types } from 'node:util'
import { CacheError } from '../../errors.ts'
import type { CodecContext } from '../codec.ts'
import { checkFlattenable, className, flattened, isObjectPrototype } from '../instances.ts'
import { explained, MAX_DEPTH, propertyStep, Refusal, tooDeep, within } from '../refusal.ts'
import type { Classes, Converter, Registration } from './classes.ts'
import {
  hasHiddenFields,
  hasPrinter,
  isMistake,
  ownsPrinter,
  Unfaithful,
  unregistered,
  unrestorable,
  withOwnPrinter,
} from './fidelity.ts'
import { type Origin, type Shape, shapeOf } from './shapes.ts'
import * as T from './tape.ts'

/** Up to this many objects, searching a list is quicker than making a Map. */
const FEW_OBJECTS = 16
/** A sparse array costs its owner nothing, but every hole takes room here. */
const MAX_HOLES = 1_000_000
const MAX_UNFAITHFUL = 8
const OBJECT_TO_STRING = Object.prototype.toString
const ARRAY_TO_STRING = Array.prototype.toString

let lastTapeId = 0

/** A codec's options, resolved. */
export interface Rules {
  readonly classes: Classes
  /** False under `instances: 'plain'`. */
  readonly faithful: boolean
}

/**
 * Checks a value and lays it out as a tape. This one walk decides what survives, for copies and bytes alike.
 * With `misprinted`, it refuses the registered instance at that position.
 */
export function flatten(value: unknown, rules: Rules, context: CodecContext, misprinted = -1): T.WrittenTape {
  // A walk ends at an unfaithful class, and the next one leaves that out, so that the user hears of them all.
  let unfaithful: Map<string, string> | undefined
  let reported: Set<unknown> | undefined
  do {
    const writer = new TapeWriter(rules, context, reported, reported ? -1 : misprinted)
    try {
      writer.write(value, 0)
      if (reported === undefined) return writer
      break
    } catch (error) {
      if (!(error instanceof Unfaithful)) throw explained(error)
      unfaithful = (unfaithful ?? new Map()).set(error.className, (explained(error) as Error).message)
      reported = (reported ?? new Set()).add(writer.refused)
    }
  } while (reported.size < MAX_UNFAITHFUL)
  const message = [...(unfaithful?.values() ?? [])].join(' ')
  throw Object.assign(new CacheError('INVALID_VALUE', message), { unfaithful })
}

class TapeWriter implements T.WrittenTape {
  readonly items: unknown[] = []
  readonly shapes: Shape[] = []
  readonly instances: object[] = []
  converted = false
  text: string | undefined
  /** The prototype of the unfaithful object that ended the walk. */
  refused: unknown
  linked = false
  private readonly id = ++lastTapeId
  private readonly firstObjects: object[] = []
  private numbers: Map<object, number> | undefined
  private holes = 0
  /** The instances whose data is being written. A reader makes them only afterwards. */
  private converting: Set<object> | undefined
  private readonly rules: Rules
  private readonly context: CodecContext
  private readonly reported: ReadonlySet<unknown> | undefined
  private readonly misprinted: number

  constructor(
    rules: Rules,
    context: CodecContext,
    reported: ReadonlySet<unknown> | undefined,
    misprinted: number,
  ) {
    this.rules = rules
    this.context = context
    this.reported = reported
    this.misprinted = misprinted
  }

  write(value: unknown, depth: number): void {
    const { items } = this
    if (typeof value === 'string' || typeof value === 'boolean' || value === null) items.push(value)
    else if (typeof value === 'number') {
      if (value < 0 || Object.is(value, -0)) items.push(T.token(T.SCALAR, T.NEGATIVE), -value)
      else items.push(value)
    } else if (typeof value === 'object') this.object(value, depth + 1)
    else if (value === undefined) items.push(T.token(T.SCALAR, T.UNDEFINED))
    else if (typeof value === 'bigint') items.push(T.token(T.SCALAR, T.BIGINT), value.toString())
    else throw new Refusal(`a ${typeof value} cannot be stored`)
  }

  private object(value: object, depth: number): void {
    const number = this.numberIfSeen(value)
    if (number >= 0) {
      if (this.converting?.has(value)) throw new Refusal('its data refers back to it')
      this.linked = true
      this.items.push(T.token(T.REFERENCE, number))
      return
    }
    const prototype: object | null = Object.getPrototypeOf(value)
    if (prototype === Object.prototype && printsPlainly(value, OBJECT_TO_STRING))
      this.fields(value, null, depth)
    else if (prototype === Array.prototype && Array.isArray(value) && printsPlainly(value, ARRAY_TO_STRING))
      this.array(value, depth)
    else if (prototype === Date.prototype && !ownsPrinter(value, false))
      this.instance(value, prototype, depth)
    else this.other(value, prototype, depth)
  }

  private other(value: object, prototype: object | null, depth: number): void {
    const { classes, faithful } = this.rules
    const registration = classes.of(value)
    const plain = prototype === null || isObjectPrototype(prototype)
    if (registration !== undefined) this.registered(value, registration, depth)
    else if (faithful && hasPrinter(prototype) && !isMistake(value)) this.refuse(value, unregistered)
    else if (faithful && ownsPrinter(value, plain)) this.refuse(value, withOwnPrinter)
    else if (Array.isArray(value)) {
      if (prototype !== Array.prototype) this.noteClass(prototype, 'Array')
      this.array(value, depth)
    } else if (prototype === null) this.fields(value, false, depth)
    else this.instance(value, prototype, depth)
  }

  private registered(value: object, registration: Registration, depth: number): void {
    const { name, converter } = registration
    const faithful = this.rules.faithful || converter !== undefined
    const refuse = (reason: string): void => this.refuse(value, () => unrestorable(registration, reason))
    try {
      if (this.instances.push(value) - 1 === this.misprinted)
        refuse('its copy prints or serialises differently')
      else if (converter !== undefined) this.convert(value, registration, converter, depth)
      else if (faithful && hasHiddenFields(value)) refuse('it has hidden properties')
      else this.fields(value, name, depth)
    } catch (error) {
      // Unregistered, an instance with a printer fails no load. To register it must not make that worse.
      const outright = error instanceof Refusal && !(error instanceof Unfaithful)
      if (!faithful || !outright || !hasPrinter(Object.getPrototypeOf(value))) throw error
      refuse(error.message)
    }
  }

  private convert(value: object, { name, type }: Registration, converter: Converter, depth: number): void {
    if (depth > MAX_DEPTH) throw tooDeep()
    this.converted = true
    this.converting = (this.converting ?? new Set()).add(value)
    this.items.push(T.token(T.SCALAR, T.CONVERTED), name)
    try {
      this.write(converter.encode(value, type), depth)
    } catch (error) {
      throw within(error, '<data>')
    } finally {
      this.converting.delete(value)
    }
  }

  /** Ends the walk, unless an earlier one ended at the same class. The tape is then of no use anyway. */
  private refuse(value: object, refusal: (value: object) => Unfaithful): void {
    this.refused = Object.getPrototypeOf(value)
    if (!this.reported?.has(this.refused)) throw refusal(value)
  }

  private instance(value: object, prototype: object, depth: number): void {
    if (types.isDate(value)) {
      if (prototype !== Date.prototype) this.noteClass(prototype, 'Date')
      this.items.push(T.token(T.SCALAR, T.DATE), Date.prototype.getTime.call(value))
    } else if (types.isMap(value)) {
      this.noteClass(prototype, 'Map')
      this.collection(T.MAP, [...value].flat(), depth)
    } else if (types.isSet(value)) {
      this.noteClass(prototype, 'Set')
      this.collection(T.SET, [...value], depth)
    } else if (ArrayBuffer.isView(value) || types.isArrayBuffer(value)) this.bytes(value, prototype)
    else {
      if (!isObjectPrototype(prototype)) {
        checkFlattenable(value, prototype)
        this.context.warn(
          `${flattened(prototype)} To keep the class, register it: codec: msgpack({ classes: { ${className(prototype)} } }).`,
        )
      }
      this.fields(value, null, depth)
    }
  }

  private fields(value: object, origin: Origin, depth: number): void {
    if (depth > MAX_DEPTH) throw tooDeep()
    const keys = Object.keys(value)
    const shape = shapeOf(origin, keys)
    if (shape.tapeId !== this.id) {
      shape.tapeId = this.id
      shape.tapeIndex = this.shapes.push(shape) - 1
    }
    this.items.push(T.token(T.OBJECT, shape.tapeIndex))
    // Much quicker than a lookup for each key, unless a getter has changed the keys.
    let values: unknown[] = Object.values(value)
    if (values.length !== keys.length) values = keys.map((key) => Reflect.get(value, key))
    let i = 0
    try {
      for (; i < keys.length; i++) this.write(values[i], depth)
    } catch (error) {
      throw within(error, propertyStep(keys[i] as string))
    }
  }

  private array(value: readonly unknown[], depth: number): void {
    if (depth > MAX_DEPTH) throw tooDeep()
    const { length } = value
    this.items.push(T.token(T.ARRAY, length))
    for (let i = 0; i < length; i++) {
      const item = value[i]
      if (item === undefined && !(i in value) && ++this.holes > MAX_HOLES) {
        throw new Refusal('the array is too sparse; use a Map')
      }
      try {
        this.write(item, depth)
      } catch (error) {
        throw within(error, `[${i}]`)
      }
    }
  }

  /** A Map's keys are content, so its path gives positions. */
  private collection(kind: number, members: readonly unknown[], depth: number): void {
    if (depth > MAX_DEPTH) throw tooDeep()
    this.items.push(T.token(kind, kind === T.MAP ? members.length / 2 : members.length))
    let i = 0
    try {
      for (; i < members.length; i++) this.write(members[i], depth)
    } catch (error) {
      throw within(error, kind === T.SET ? `<item ${i}>` : `<${i % 2 ? 'value' : 'key'} ${i >> 1}>`)
    }
  }

  private bytes(value: ArrayBufferView | ArrayBuffer, prototype: object): void {
    const type = Buffer.isBuffer(value) ? 'Buffer' : Object.prototype.toString.call(value).slice(8, -1)
    const index = T.BYTE_TYPES.indexOf(type)
    if (index < 0) throw new Refusal(`a ${type} cannot be stored`)
    this.noteClass(prototype, type)
    const view = ArrayBuffer.isView(value) ? value : { buffer: value, byteOffset: 0 }
    // A detached buffer has no bytes, and allows no view.
    const bytes = value.byteLength ? Buffer.from(view.buffer, view.byteOffset, value.byteLength) : Buffer.of()
    this.items.push(T.token(T.BYTES, index), bytes)
  }

  private noteClass(prototype: object | null, builtIn: string): void {
    const name = className(prototype)
    if (name !== builtIn) this.context.warn(`Instances of ${name} are cached as a plain ${builtIn}.`)
  }

  /** Numbers objects in the order met. Gives -1 for a new one. */
  private numberIfSeen(value: object): number {
    if (this.numbers === undefined) {
      const number = this.firstObjects.indexOf(value)
      if (number < 0 && this.firstObjects.push(value) === FEW_OBJECTS) {
        this.numbers = new Map(this.firstObjects.map((object, index) => [object, index]))
      }
      return number
    }
    const number = this.numbers.get(value)
    if (number === undefined) this.numbers.set(value, this.numbers.size)
    return number ?? -1
  }
}

type Printable = object & { readonly toJSON?: unknown; readonly [Symbol.toPrimitive]?: unknown }

/** A quick way to tell that an object has no printer of its own, which spares plain data the full search. */
function printsPlainly(value: Printable, inherited: unknown): boolean {
  return value.toString === inherited && value.toJSON === undefined && value[Symbol.toPrimitive] === undefined
}
