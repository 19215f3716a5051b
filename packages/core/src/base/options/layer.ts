import type { Codec } from '../codec/codec.ts'
import { CacheError } from '../errors.ts'
import {
  checkBoolean,
  checkFields,
  checkFunction,
  checkInteger,
  checkName,
  checkObject,
  checkOneOf,
  checkTags,
  invalid,
} from './check.ts'
import { isPlainObject } from './describe.ts'
import { parseDuration, parseTimer } from './duration.ts'
import type { BatchLoader, Loader, StandardSchema } from './options.ts'
import type { AuditPolicy, BloomPolicy, Tagging, WriterPolicy } from './policy.ts'

// A JavaScript Map and a Redis string hold no more than these.
const MAX_MAP_SIZE = 2 ** 24
const MAX_REDIS_STRING = 2 ** 29

type Check<T> = (value: unknown, path: string, owner: object) => T

const duration: Check<number> = (value, path) => parseDuration(value, path)
const durationOrZero: Check<number> = (value, path) => parseDuration(value, path, { zero: true })
const timer: Check<number> = (value, path) => parseTimer(value, path)
const timerOrZero: Check<number> = (value, path) => parseTimer(value, path, { zero: true })
const count: Check<number> = (value, path) => checkInteger(value, path)
const method: Check<unknown> = (value, path, owner) => checkFunction(value, path).bind(owner)

/** Options that hold options. `true` marks those that `false` turns off. */
const GROUPS = {
  l1: true,
  l2: true,
  nulls: true,
  load: false,
  writer: true,
  'writer.behind': true,
  refresh: true,
  bloom: true,
  audit: true,
}

const FIELDS = {
  ttl: duration,
  'l1.ttl': duration,
  'l1.maxEntries': (value, path) => checkInteger(value, path, 1, MAX_MAP_SIZE),
  'l1.maxBytes': count,
  'l1.expireAfter': (value, path) => checkOneOf(value, path, ['write', 'access']),
  'l2.ttl': duration,
  'l2.preload': durationOrZero,
  'l2.onPreload': (value, path) => checkOneOf(value, path, ['reload', 'extend']),
  'l2.maxAge': duration,
  'nulls.ttl': duration,
  jitter: (value, path) => checkFraction(value, path, 'at least 0'),
  values: (value, path) => checkOneOf(value, path, ['frozen', 'copy', 'shared']),
  maxValueBytes: (value, path) => checkInteger(value, path, 1, MAX_REDIS_STRING),
  maxStaleness: (value, path) => parseTimer(value, path, { infinite: true }),
  grace: durationOrZero,
  replicaLag: durationOrZero,
  'load.timeout': timer,
  'load.wait': timerOrZero,
  'load.concurrency': (value, path) => (value === Infinity ? Infinity : checkInteger(value, path)),
  'load.softTimeout': (value, path) => parseTimer(value, path, { zero: true, infinite: true }),
  'load.backoff': durationOrZero,
  'load.batch': checkBoolean,
  enabled: checkBoolean,
  derived: checkBoolean,
  tags: (value, path) => (typeof value === 'function' ? (value as Tagging) : checkTags(value, path)),
  loader: checkFunction as Check<Loader<unknown>>,
  batchLoader: checkFunction as Check<BatchLoader<unknown>>,
  'writer.write': method as Check<WriterPolicy['write']>,
  'writer.delete': method as Check<WriterPolicy['delete']>,
  'writer.timeout': timer,
  'writer.behind.delay': timerOrZero,
  'writer.behind.batchSize': count,
  'writer.behind.maxQueued': count,
  'writer.behind.maxAttempts': count,
  'refresh.every': timer,
  'refresh.stopAfterIdle': duration,
  'bloom.keys': method as Check<BloomPolicy['keys']>,
  'bloom.capacity': count,
  'bloom.errorRate': (value, path) => checkFraction(value, path, 'above 0'),
  'bloom.rebuildEvery': timer,
  'audit.share': checkShare,
  'audit.equal': method as Check<AuditPolicy['equal']>,
  schema: checkSchema,
  codec: checkCodec,
} satisfies Record<string, Check<unknown>>

/** Checked options by their dotted names. A group is `true` where it is given, `false` where it is off. */
export type Fields = { [F in keyof typeof FIELDS]?: ReturnType<(typeof FIELDS)[F]> } & {
  [G in keyof typeof GROUPS]?: boolean
}

/** A checked copy of one source of a cache's options: `defaults`, `getCache`'s argument, or `caches`. */
export interface Layer {
  /** Where the user wrote it. */
  readonly path: string
  readonly fields: Readonly<Fields>
}

/** Checks and copies one source of options. What depends on the other sources waits for the merge. */
export function readLayer(options: unknown, path: string): Layer {
  const fields: Fields = {}
  if (options !== undefined) readGroup(options, path, '', fields)
  if (fields.l1 === false && fields.l2 === false) throw noTier(`${path}.l1`, `${path}.l2`)
  const outer = fields.l2 === false ? 'l1.ttl' : 'l2.ttl'
  const ttl = fields[outer] ?? fields.ttl
  if (fields.ttl !== undefined && fields.ttl !== ttl) {
    throw new CacheError('INVALID_OPTION', `${path}.ttl: is short for ${outer}, which differs; give only one`)
  }
  if (ttl !== undefined) checkAgainstTtl({ path, fields }, ttl)
  return { path, fields }
}

/** Checks the options of a layer that make sense only on one side of the TTL. */
export function checkAgainstTtl({ path, fields }: Layer, ttl: number): void {
  const { 'l2.preload': preload = 0, 'l2.maxAge': maxAge = ttl } = fields
  if (preload >= ttl) throw invalid(`${path}.l2.preload`, preload, `less than the TTL of ${ttl} ms`)
  if (maxAge < ttl) throw invalid(`${path}.l2.maxAge`, maxAge, `at least the TTL of ${ttl} ms`)
}

/** The error for a cache with both tiers off. */
export function noTier(l1Path: string, l2Path: string): CacheError {
  return new CacheError(
    'INVALID_OPTION',
    `${l1Path} and ${l2Path}: both are false; keep one tier, or stop caching with enabled: false`,
  )
}

function readGroup(group: unknown, path: string, prefix: string, into: Record<string, unknown>): void {
  const within = [...Object.keys(FIELDS), ...Object.keys(GROUPS)]
    .filter((field) => field.startsWith(prefix))
    .map((field) => field.slice(prefix.length))
  const names = within.filter((name) => !name.includes('.'))
  const optional = GROUPS[prefix.slice(0, -1) as keyof typeof GROUPS]
  checkObject(group, path, optional ? 'an object of options, or false' : undefined)
  // A writer that is an instance of a class has state of its own beside the options.
  if (prefix !== 'writer.' || isPlainObject(group)) checkFields(group, path, names, within)
  for (const name of names) {
    const [value, field, at] = [group[name], prefix + name, `${path}.${name}`]
    if (value === undefined) continue
    if (field in FIELDS) into[field] = FIELDS[field as keyof typeof FIELDS](value, at, group)
    else if (value === false && GROUPS[field as keyof typeof GROUPS]) into[field] = false
    else if (field === 'audit' && typeof value !== 'object')
      Object.assign(into, { audit: true, 'audit.share': checkShare(value, at) })
    else {
      into[field] = true
      readGroup(value, at, `${field}.`, into)
    }
  }
}

function checkFraction(value: unknown, path: string, floor: 'at least 0' | 'above 0'): number {
  if (typeof value === 'number' && value < 1 && (floor === 'above 0' ? value > 0 : value >= 0)) return value
  throw invalid(path, value, `a fraction ${floor} and below 1`)
}

function checkShare(value: unknown, path: string): number {
  if (typeof value === 'number' && value >= 0 && value <= 1) return value
  throw invalid(path, value, 'a share of the hits from 0 to 1, such as 0.001')
}

function checkSchema(value: unknown, path: string): StandardSchema {
  const standard = (value as Partial<StandardSchema> | null)?.['~standard']
  if (standard?.version === 1 && typeof standard.validate === 'function') return value as StandardSchema
  throw invalid(path, value, 'a Standard Schema of version 1, such as one from zod or valibot')
}

function checkCodec(value: unknown, path: string): Codec {
  if (typeof value !== 'object' || value === null) throw invalid(path, value, 'a codec, such as msgpack()')
  const codec = value as Codec
  checkName(codec.id, `${path}.id`)
  checkFunction(codec.encode, `${path}.encode`)
  checkFunction(codec.decode, `${path}.decode`)
  if (codec.copy !== undefined) checkFunction(codec.copy, `${path}.copy`)
  return codec
}
