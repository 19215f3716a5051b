import { CacheError, hasCode } from '../errors.ts'
import { compactString } from '../heap/compact.ts'
import { asBuffer, checkOptions } from './arguments.ts'
import type { CacheContext, Codec } from './codec.ts'
import { type Built, build, damaged } from './msgpack/build.ts'
import { type ClassConverter, Classes, type StoredClass } from './msgpack/classes.ts'
import { printsAlike } from './msgpack/fidelity.ts'
import { flatten, type Rules } from './msgpack/flatten.ts'
import { fromBytes, gatherText, toBytes } from './msgpack/format.ts'
import type { WrittenTape } from './msgpack/tape.ts'

// biome-ignore lint/suspicious/noExplicitAny: each converter has types of its own.
type Registered = StoredClass | ClassConverter<any, any>

/** Options of {@link msgpack}. */
export interface MsgpackOptions {
  /** Classes that come back as instances. Entries hold their names: a record keeps those through minifying. */
  readonly classes?: readonly Registered[] | Readonly<Record<string, Registered>>
  /** `'plain'` stores an unregistered instance as a plain object even if it then prints differently. */
  readonly instances?: 'plain'
}

/** The default codec. It keeps Date, Map, Set, BigInt, bytes, `undefined`, cycles and registered classes. */
export function msgpack(options: MsgpackOptions = {}): Required<Codec> {
  checkOptions('msgpack', options, 'classes', 'instances')
  if (options.instances !== undefined && options.instances !== 'plain') {
    throw new CacheError('INVALID_OPTION', "msgpack: instances: expected 'plain', or nothing")
  }
  const classes = new Classes(options.classes)
  const rules: Rules = { classes, faithful: options.instances === undefined }
  // A write encodes the copy that it has just made. A frozen copy cannot have changed, so its tape serves.
  let frozenCopy: unknown
  let frozenTape: WrittenTape | undefined

  return {
    id: 'msgpack',
    encode(value, context: CacheContext): Uint8Array {
      let tape = Object.is(value, frozenCopy) ? frozenTape : undefined
      frozenCopy = frozenTape = undefined
      if (tape === undefined) {
        tape = flatten(value, rules, context)
        if (needsCheck(tape, context)) check(value, tape, build(tape, classes, false), rules, context)
      }
      return toBytes(tape)
    },
    decode(bytes, context): unknown {
      try {
        return build(fromBytes(asBuffer(bytes)), classes, context.freeze === true).value
      } catch (error) {
        throw hasCode(error, 'UNREADABLE_ENTRY') ? error : damaged()
      }
    },
    copy(value, context: CacheContext): unknown {
      const tape = flatten(value, rules, context)
      if (context.checked !== true) compactStrings(tape, context.maxBytes)
      const copy = build(tape, classes, context.freeze === true)
      if (needsCheck(tape, context)) check(value, tape, copy, rules, context)
      if (context.freeze === true && !copy.mutable) {
        frozenCopy = copy.value
        frozenTape = tape
      }
      return copy.value
    },
  }
}

/** A copy may stay for long, so its strings must not keep alive what the caller cut them from. */
function compactStrings(tape: WrittenTape, maxBytes: number): void {
  const { items } = tape
  // To cut from a joined string, V8 first copies that. The text is only ever cut from, so it need not be flat.
  tape.text = ` ${gatherText(tape)}`.slice(1)
  // Past that, the value is refused anyway.
  for (let i = 0, length = 0; i < items.length && length <= maxBytes; i++) {
    const item = items[i]
    if (typeof item !== 'string') continue
    items[i] = compactString(item)
    length += item.length
  }
}

function needsCheck(tape: WrittenTape, context: CacheContext): boolean {
  return tape.instances.length > 0 && context.checked !== true
}

/** Refuses a value unless the copy of each registered instance prints as the instance does. */
function check(value: unknown, tape: WrittenTape, copy: Built, rules: Rules, context: CacheContext): void {
  const faulty = tape.instances.findIndex(
    (instance, index) =>
      (rules.faithful || rules.classes.of(instance)?.converter) &&
      !printsAlike(instance, copy.instances[index] as object),
  )
  if (faulty < 0) return
  // Only a walk knows the instance's path.
  flatten(value, rules, context, faulty)
  throw new CacheError('INVALID_VALUE', 'Cannot cache value: it changes as it is read.')
}
