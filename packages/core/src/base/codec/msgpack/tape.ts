import type { Shape } from './shapes.ts'

/**
 * A value laid out flat, depth first. Strings, booleans, `null` and numbers that are not negative stand
 * for themselves; a negative integer is a token. MessagePack carries just these without changing any.
 */
export interface Tape {
  readonly items: unknown[]
  readonly shapes: readonly Shape[]
  /** Whether some object is reached twice, so that a reader must number the objects that it makes. */
  readonly linked: boolean
}

/** A tape as it is made from a value. */
export interface WrittenTape extends Tape {
  /** Whether it has a CONVERTED token. */
  readonly converted: boolean
  /** The instances of registered classes, in the order in which they begin. */
  readonly instances: readonly object[]
  /** What its TEXT tokens cut up, once it has any. */
  text: string | undefined
}

// The kinds of token. Each carries a number, whose meaning docs/formats.md gives.
export const TEXT = 0
export const OBJECT = 1
export const ARRAY = 2
export const SCALAR = 3
export const MAP = 4
export const SET = 5
export const BYTES = 6
export const REFERENCE = 7

// The numbers of a SCALAR token.
export const UNDEFINED = 0
export const NEGATIVE = 1
export const DATE = 2
export const BIGINT = 3
export const CONVERTED = 4

export function token(kind: number, number: number): number {
  return ~((number << 3) | kind)
}

/** The position in this list is stored: add only at its end. */
export const BYTE_TYPES: readonly string[] = [
  'Buffer',
  'Uint8Array',
  'ArrayBuffer',
  'DataView',
  'Int8Array',
  'Uint8ClampedArray',
  'Int16Array',
  'Uint16Array',
  'Int32Array',
  'Uint32Array',
  'Float32Array',
  'Float64Array',
  'BigInt64Array',
  'BigUint64Array',
]
