import { CacheError } from '@tiercache/core/adapter'
import { Redis, type RedisOptions } from 'ioredis'

/** An ioredis `Redis` or `Cluster`, of any copy or version of the package. */
export interface RedisClient {
  readonly options: object
  duplicate(): unknown
}

/** Where Redis is: a URL, ioredis options (for Sentinel too), or a client, which is left untouched. */
export type RedisTarget = string | RedisOptions | RedisClient

/** A host and port. */
export interface Address {
  readonly host: string
  readonly port: number
}

/** A checked target. */
export interface Target {
  /** The user's `keyPrefix`. It goes before keys and channels alike. */
  readonly prefix: string
  readonly db: number
  readonly tls: boolean
  /** Only for a Cluster. */
  readonly seeds: readonly Address[] | undefined
  /** Makes a client that has not connected yet. In a Cluster, it is given the node's address. */
  dial(timeout: number, address?: Address): Redis
  /** Applies a Cluster's `natMap`. */
  translate(address: Address): Address
}

interface ClusterLike {
  readonly startupNodes: readonly (string | number | Partial<Address>)[]
  readonly options: {
    readonly keyPrefix?: string
    readonly redisOptions?: RedisOptions
    readonly natMap?: Record<string, Address> | ((key: string) => Address | null)
  }
}

const LEAST_CONNECT_TIMEOUT = 2000
/** A node that is not listening to a sentinel misses its word of a failover. */
const REJOIN_SENTINEL_AFTER = 1000

/** Checks what the user gave as `redis`. */
export function targetOf(given: RedisTarget): Target {
  if (typeof given === 'string') return fromOptions(optionsOfUrl(given))
  if (typeof given !== 'object' || given === null || Array.isArray(given) || given instanceof URL)
    throw badTarget()
  if ('startupNodes' in given) return fromCluster(given as unknown as ClusterLike)
  if ('duplicate' in given) {
    if (!('sendCommand' in given && 'defineCommand' in given)) throw badTarget()
    const client = given as unknown as Redis
    return { ...fromOptions(client.options), dial: (timeout) => client.duplicate(overrides(timeout)) }
  }
  // Other clients take these, and ioredis would ignore them and connect to localhost.
  if ('url' in given || 'socket' in given || 'then' in given) throw badTarget()
  return fromOptions(given)
}

function badTarget(): CacheError {
  const expected = 'a redis:// or rediss:// URL as a string, ioredis options, or an ioredis Redis or Cluster'
  // What was given is not shown: it may hold a password.
  return new CacheError('INVALID_OPTION', `redis: expected ${expected}`)
}

function optionsOfUrl(text: string): RedisOptions {
  const url = text.trim()
  if (!/^rediss?:\/\/./.test(url) || !URL.canParse(url)) throw badTarget()
  if (!/^\/?\d*$/.test(new URL(url).pathname)) {
    throw new CacheError('INVALID_OPTION', "redis: the URL's path must be a database number")
  }
  try {
    return new Redis(url, { lazyConnect: true }).options
  } catch {
    throw new CacheError('INVALID_OPTION', 'redis: the URL is malformed; percent-encode the password')
  }
}

function fromOptions(given: RedisOptions): Target {
  const options = { ...given }
  if (options.sentinels && (options.sentinels.length === 0 || !options.name)) {
    throw new CacheError(
      'INVALID_OPTION',
      "redis: Sentinel needs at least one of sentinels, and the master's name",
    )
  }
  return {
    prefix: String(options.keyPrefix ?? ''),
    db: Number(options.db ?? 0),
    tls: Boolean(options.tls),
    seeds: undefined,
    dial: (timeout, address) => new Redis({ ...options, ...address, ...overrides(timeout) }) as Redis,
    translate: (address) => address,
  }
}

function fromCluster({ startupNodes, options }: ClusterLike): Target {
  const seeds = startupNodes.map((seed): RedisOptions => {
    if (typeof seed === 'object') return seed
    if (typeof seed === 'number') return { port: seed }
    const { host, port, username, password, tls } = optionsOfUrl(
      seed.includes('://') ? seed : `redis://${seed}`,
    )
    return { host, port, ...(password && { username, password }), ...(tls && { tls }) }
  })
  if (seeds.length === 0) throw new CacheError('INVALID_OPTION', 'redis: the Cluster has no startup nodes')
  const { natMap, redisOptions, keyPrefix = redisOptions?.keyPrefix } = options
  return {
    ...fromOptions({ ...seeds[0], ...redisOptions, keyPrefix, db: 0 }),
    seeds: seeds.map(({ host = '127.0.0.1', port = 6379 }) => ({ host, port: Number(port) })),
    translate(address: Address): Address {
      const key = `${address.host}:${address.port}`
      return (typeof natMap === 'function' ? natMap(key) : natMap?.[key]) ?? address
    },
  }
}

/** What the guarantees need of a client: a command is sent at most once, at once, to a master. */
function overrides(timeout: number): RedisOptions {
  return {
    lazyConnect: true,
    retryStrategy: null,
    reconnectOnError: null,
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    autoResubscribe: false,
    maxRetriesPerRequest: 0,
    enableAutoPipelining: false,
    enableReadyCheck: false,
    disableClientInfo: true,
    showFriendlyErrorStack: false,
    // The watchdog keeps time instead, since it can tell a stalled event loop from a stalled server.
    commandTimeout: undefined,
    socketTimeout: undefined,
    connectTimeout: Math.max(timeout, LEAST_CONNECT_TIMEOUT),
    disconnectTimeout: 0,
    noDelay: true,
    keyPrefix: '',
    stringNumbers: false,
    readOnly: false,
    monitor: false,
    protocol: 2,
    replyMapping: 'legacy',
    maintNotifications: 'disabled',
    role: 'master',
    failoverDetector: true,
    sentinelRetryStrategy: () => null,
    sentinelReconnectStrategy: () => REJOIN_SENTINEL_AFTER,
    sentinelCommandTimeout: timeout,
  } as RedisOptions
}
