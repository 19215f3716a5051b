import { CacheError } from '../errors.ts'
import { describe, isPlainObject, kindOf, pathTo } from './describe.ts'
import { closest } from './suggest.ts'

/** How many tags an entry may have. */
export const MAX_TAGS = 64
const MAX_NAME_BYTES = 512
const LONE_SURROGATE = /\p{Cs}/u

/** The error for an option that cannot be: its path, what was given, and what would do. */
export function invalid(path: string, given: unknown, expected: string): CacheError {
  return refusal(path, describe(given), expected)
}

/**
 * Checks that `value` is left out, or is an object with no field but the `known` ones.
 * `nested` are the dotted names of options further in, for one that is given a level too high.
 */
export function checkFields(
  value: unknown,
  path: string,
  known: readonly string[],
  nested?: readonly string[],
): void {
  if (value === undefined) return
  checkObject(value, path)
  for (const field in value) {
    if (known.includes(field)) continue
    const guess = nested?.find((name) => name.endsWith(`.${field}`)) ?? closest(field, known)
    const advice = guess === undefined ? `expected one of ${known.join(', ')}` : `did you mean ${guess}?`
    throw new CacheError('INVALID_OPTION', `${pathTo(path, field)}: unknown option; ${advice}`)
  }
}

/** Checks that `value` is an object of options, rather than a list, a Map, a promise or the like. */
export function checkObject(
  value: unknown,
  path: string,
  expected = 'an object',
): asserts value is Record<string, unknown> {
  if (isPlainObject(value) || Object.prototype.toString.call(value) === '[object Object]') return
  // Only its kind is shown: with arguments in the wrong order, this is a value or a password.
  throw refusal(path || 'options', kindOf(value), expected)
}

/** A checked copy of a list of tags, without repeats. */
export function checkTags(tags: unknown, path: string): readonly string[] {
  if (!Array.isArray(tags)) throw refusal(path, kindOf(tags), 'an array of strings')
  const unique = new Set<string>()
  for (let index = 0; index < tags.length; index++) unique.add(checkName(tags[index], `${path}[${index}]`))
  if (unique.size > MAX_TAGS) throw refusal(path, `${unique.size} tags`, `at most ${MAX_TAGS}`)
  return [...unique]
}

/** Checks a tag, or the name of a namespace, cache or lock. */
export function checkName(value: unknown, path: string): string {
  if (typeof value !== 'string' || value === '') {
    throw refusal(path, value === '' ? "''" : kindOf(value), 'a non-empty string')
  }
  const bytes = Buffer.byteLength(value)
  if (bytes > MAX_NAME_BYTES) throw refusal(path, `${bytes} bytes`, `at most ${MAX_NAME_BYTES}`)
  if (LONE_SURROGATE.test(value)) throw refusal(path, 'a lone surrogate', 'well-formed Unicode')
  return value
}

/** Checks that `value` can be called. */
export function checkFunction<F>(value: F, path: string): F & ((...args: never[]) => unknown) {
  // Only its kind is shown: a loader that was called instead of passed leaves its value here.
  if (typeof value !== 'function') throw refusal(path, kindOf(value), 'a function')
  return value as F & ((...args: never[]) => unknown)
}

/** Checks for a whole number from `min` to `max`. */
export function checkInteger(value: unknown, path: string, min = 1, max = Number.MAX_SAFE_INTEGER): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value
  const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`
  throw invalid(path, value, `a whole number ${range}`)
}

/** Checks for `true` or `false`. */
export function checkBoolean(value: unknown, path: string): boolean {
  if (typeof value === 'boolean') return value
  throw invalid(path, value, 'true or false')
}

/** Checks that `value` is one of `choices`. */
export function checkOneOf<const T extends string>(value: unknown, path: string, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T
  throw invalid(path, value, choices.map((choice) => `'${choice}'`).join(' or '))
}

function refusal(path: string, given: string, expected: string): CacheError {
  return new CacheError('INVALID_OPTION', `${path}: got ${given}; expected ${expected}`)
}
