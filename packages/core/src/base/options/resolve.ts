import { isDeepStrictEqual } from 'node:util'
import { CacheError } from '../errors.ts'
import {
  checkBoolean,
  checkFields,
  checkFunction,
  checkInteger,
  checkName,
  checkObject,
  checkOneOf,
  invalid,
} from './check.ts'
import { describe, pathTo } from './describe.ts'
import { parseTimer } from './duration.ts'
import { type Fields, type Layer, readLayer } from './layer.ts'
import { type Layers, mergePolicy } from './merge.ts'
import type { CacheOptions, Logger, ManagerOptions } from './options.ts'
import type { Policy, Settings } from './policy.ts'
import type { Reloads } from './reloads.ts'
import { closest } from './suggest.ts'

/** The options that every manager takes. */
export const MANAGER_FIELDS: readonly string[] = [
  'namespace',
  'defaults',
  'caches',
  'strict',
  'redisTimeout',
  'onFailover',
  'logger',
  'maxTagMarkers',
  'maxQueuedEvictions',
  'maxL1Bytes',
] satisfies (keyof ManagerOptions)[]

const NO_LAYER: Layer = { path: '', fields: {} }

const CONSOLE: Logger = Object.freeze({
  warn: (message: string): void => console.warn(message),
  error: (message: string): void => console.error(message),
})

/** Checks a manager's options, those of its caches too. `extraKeys` are the caller's to check. */
export function resolveSettings(options: ManagerOptions = {}, extraKeys: readonly string[] = []): Settings {
  checkFields(options, '', [...MANAGER_FIELDS, ...extraKeys])
  readLayer(options.defaults, 'defaults')
  readCaches(options.caches)
  const {
    namespace = 'tiercache',
    strict = false,
    redisTimeout = 1000,
    onFailover = 'invalidate',
    maxTagMarkers = 10_000_000,
    maxQueuedEvictions = 10_000,
    maxL1Bytes,
    logger = CONSOLE,
  } = options
  return Object.freeze({
    namespace: checkName(namespace, 'namespace'),
    strict: checkBoolean(strict, 'strict'),
    redisTimeout: parseTimer(redisTimeout, 'redisTimeout'),
    onFailover: checkOneOf(onFailover, 'onFailover', ['invalidate', 'keep']),
    maxTagMarkers: checkInteger(maxTagMarkers, 'maxTagMarkers'),
    maxQueuedEvictions: checkInteger(maxQueuedEvictions, 'maxQueuedEvictions'),
    maxL1Bytes:
      maxL1Bytes === undefined || maxL1Bytes === Infinity
        ? maxL1Bytes
        : checkInteger(maxL1Bytes, 'maxL1Bytes'),
    logger: logger === false ? undefined : checkLogger(logger),
  })
}

/** The policy of each of a manager's caches, fixed by the first call that names it. */
export class Policies {
  readonly #strict: boolean
  #defaults: Layer
  #configured: ReadonlyMap<string, Layer>
  readonly #resolved = new Map<string, { readonly policy: Policy; code: Layer }>()
  #reloads: Reloads | undefined

  constructor(options: ManagerOptions = {}) {
    this.#strict = options.strict === true
    this.#defaults = readLayer(options.defaults, 'defaults')
    this.#configured = readCaches(options.caches)
  }

  /** The names in `caches`. */
  names(): string[] {
    return [...this.#configured.keys()]
  }

  /** The policy of a cache. `options` must be left out, or agree with those of the first call. */
  resolve(name: string, options?: CacheOptions): Policy {
    const first = this.#resolved.get(name)
    if (first !== undefined && options === undefined) return first.policy
    checkName(name, 'cache name')
    const configured = this.#configured.get(name)
    if (configured === undefined && this.#strict) throw unknownCache(name, this.names())
    const code = readLayer(options, `getCache(${describe(name)})`)
    const layers: Layers = [this.#defaults, code, configured ?? NO_LAYER]
    if (first === undefined) {
      const policy = mergePolicy(name, this.#reloads?.open(name, layers) ?? layers)
      this.#resolved.set(name, { policy, code })
      return policy
    }
    if (Object.keys(code.fields).length === 0) return first.policy
    if (this.#reloads === undefined) checkAgreement(name, first.code, code)
    else {
      this.#reloads.update([[name, layers]])
      first.code = code
    }
    return first.policy
  }

  /** Takes the manager's options again. From now on, `reloads` judges all that comes for a cache in use. */
  reload(options: ManagerOptions, reloads: Reloads): void {
    const defaults = options.defaults ? readLayer(options.defaults, 'defaults') : this.#defaults
    const configured = new Map([...this.#configured, ...readCaches(options.caches)])
    reloads.update(
      [...this.#resolved].map(([name, { code }]) => [
        name,
        [defaults, code, configured.get(name) ?? NO_LAYER],
      ]),
    )
    this.#defaults = defaults
    this.#configured = configured
    this.#reloads = reloads
  }
}

function readCaches(caches: unknown = {}): Map<string, Layer> {
  checkObject(caches, 'caches')
  const layers = new Map<string, Layer>()
  for (const [name, options] of Object.entries(caches)) {
    layers.set(checkName(name, 'a name in caches'), readLayer(options, pathTo('caches', name)))
  }
  return layers
}

function checkLogger(logger: Logger): Logger {
  if (typeof logger?.warn !== 'function')
    throw invalid('logger', logger, 'false, or an object with a warn method')
  if (logger.info !== undefined) checkFunction(logger.info, 'logger.info')
  if (logger.error !== undefined) checkFunction(logger.error, 'logger.error')
  return logger
}

function checkAgreement(name: string, first: Layer, later: Layer): void {
  const fields = Object.keys({ ...later.fields, ...first.fields }) as (keyof Fields)[]
  const field = fields.find((candidate) => !agrees(candidate, first.fields, later.fields))
  if (field === undefined) return
  throw new CacheError(
    'INVALID_OPTION',
    `${later.path}.${field}: differs from the first call for this cache; ` +
      `give the options once, in ${pathTo('caches', name)}`,
  )
}

function agrees(field: keyof Fields, first: Fields, later: Fields): boolean {
  // A callback that the first call lacks would be dropped without a word.
  if (!(field in first)) return false
  // Closures and schemas are made anew at each call, so they cannot be compared.
  if (typeof first[field] === 'function' || field === 'schema') return true
  if (field === 'tags') return isDeepStrictEqual(first.tags, later.tags)
  return field === 'codec' ? first.codec?.id === later.codec?.id : first[field] === later[field]
}

function unknownCache(name: string, names: readonly string[]): CacheError {
  const guess = closest(name, names)
  const advice = guess === undefined ? 'add it to caches' : `did you mean ${describe(guess)}?`
  return new CacheError(
    'UNKNOWN_CACHE',
    `no cache ${describe(name)} is configured, and strict is on; ${advice}`,
  )
}
