import type { Duration, Key } from '@tiercache/core'
import {
  CacheError,
  checkFields,
  checkFunction,
  checkInteger,
  checkTags,
  parseDuration,
  partsOf,
} from '@tiercache/core/adapter'

/** The options of `httpCache`, `fastifyCache` and `fetchCache`. `Req` is the server's own request object. */
export interface HttpCacheOptions<Req> {
  /** The longest life of a response, and its life if it states none. Default: the cache's `ttl`. */
  ttl?: Duration
  /** Stands for host, path and query, also when a POST evicts. `undefined` leaves the request alone. */
  key?(request: Req): Key | undefined
  /** Who is asking. With it, requests with credentials and `private` responses are cached, for each apart. */
  identity?(request: Req): string | number | null | undefined
  /** The tags of a response, for `manager.evictTags`. */
  tags?:
    | readonly string[]
    | ((request: Req, response: { status: number; headers: Headers }) => readonly string[])
  /** A larger body passes through. Default 1 MiB. */
  maxBodyBytes?: number
  /** A body that takes longer from its first byte to its last passes through. Default `'2s'`. */
  maxBodyTime?: Duration
}

/** What is behind the cache. */
export type Parts = NonNullable<ReturnType<typeof partsOf>>

/** The options, checked, with times in milliseconds. */
export interface Settings<Req> extends Pick<HttpCacheOptions<Req>, 'key' | 'identity' | 'tags'> {
  readonly ttl: number
  readonly maxBodyBytes: number
  readonly maxBodyTime: number
}

const FIELDS = ['ttl', 'key', 'identity', 'tags', 'maxBodyBytes', 'maxBodyTime']

export function settingsOf<Req>({ policy }: Parts, options: HttpCacheOptions<Req> = {}): Settings<Req> {
  checkFields(options, 'options', FIELDS)
  const { ttl = policy.ttl, key, identity, tags, maxBodyBytes = 2 ** 20, maxBodyTime = '2s' } = options
  return {
    ttl: parseDuration(ttl, 'options.ttl'),
    key: key === undefined ? key : checkFunction(key, 'options.key'),
    identity: identity === undefined ? identity : checkFunction(identity, 'options.identity'),
    tags: tags === undefined || typeof tags === 'function' ? tags : checkTags(tags, 'options.tags'),
    maxBodyBytes: checkInteger(maxBodyBytes, 'options.maxBodyBytes'),
    maxBodyTime: parseDuration(maxBodyTime, 'options.maxBodyTime'),
  }
}

/** The parts of a cache that can hold responses. */
export function suitableParts(cache: unknown): Parts {
  const parts = partsOf(cache)
  if (parts === undefined) {
    throw new CacheError('INVALID_ARGUMENT', 'cache: expected a Cache, as manager.getCache(name) gives')
  }
  const { name, l1, l2, grace, refresh, loader, batchLoader, writer, bloom, schema } = parts.policy
  // Each of these runs a handler without a request, outlasts `max-age`, or takes entries for the user's rows.
  const unfit = {
    'l1.expireAfter': l1?.expireAfter === 'access' && l2 === undefined,
    'l2.preload': l2?.preload,
    grace,
    refresh,
    loader,
    batchLoader,
    writer,
    bloom,
    schema,
  }
  const [option] = Object.entries(unfit).find(([, value]) => value) ?? []
  if (option === undefined) return parts
  const message = `cache ${name}: ${option} does not work for HTTP responses; give them a cache with it off`
  throw new CacheError('INVALID_OPTION', message)
}
