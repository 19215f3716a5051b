// All that this package takes from behind core's public API.
import type { Clock, Key, LoadContext } from '@tiercache/core'
import { CacheError, cacheInternalsOf, keyId } from '@tiercache/core/adapter'

export {
  CacheError,
  checkFields,
  checkFunction,
  checkInteger,
  checkTags,
  invalid,
  parseDuration,
} from '@tiercache/core/adapter'

/** What the HTTP cache needs of a cache, beside its public methods. Times are in milliseconds. */
export interface CacheInternals {
  readonly name: string
  readonly clock: Clock
  readonly ttl: number
  readonly loadTimeout: number
  readonly loadWait: number
  readonly backoff: number
  /** Whether the codec gives bytes back as bytes. */
  readonly holdsBytes: boolean
  /** The life of the key's entry in L1, if its value has this id. It counts as no read. */
  lifeOf(key: Key, id: string): Life | undefined
  /** Has `listener` told of each entry that is loaded or read from L2, with or without an L1. */
  onKeep(listener: (value: unknown, life: Life) => void): void
  /**
   * Loads a live entry anew, unless another load has its lease or has replaced it. If `load` throws, the entry
   * stays. Gives false if no lease can be asked for.
   */
  reload(key: Key, life: Life | undefined, load: (context: LoadContext) => Promise<unknown>): Promise<boolean>
  /** Emits the manager's `error` event. */
  emitError(error: unknown): void
  /** Emits the manager's `warning` event, once for each message. */
  warnOnce(message: string): void
}

type Behind = NonNullable<ReturnType<typeof cacheInternalsOf>>

/** An entry's life in the outermost tier. Its `storedAt` is on the cache's clock. */
export type Life = Parameters<Behind['seams']['onKeep'][number]>[1]

/** The internals of a cache that can hold responses. It throws for any other, and for what is no cache. */
export function internalsOf(cache: unknown): CacheInternals {
  const behind = cacheInternalsOf(cache)
  if (behind === undefined) {
    throw new CacheError('INVALID_ARGUMENT', 'cache: expected a Cache, as manager.getCache(name) gives')
  }
  const { l1, clock, events, policy, seams } = behind
  checkSuitable(policy)
  l1.keepLives()
  return {
    name: policy.name,
    clock,
    ttl: policy.ttl,
    loadTimeout: policy.load.timeout,
    loadWait: policy.load.wait,
    backoff: policy.load.backoff,
    holdsBytes: holdsBytes(behind),
    lifeOf(key, id) {
      const local = l1.getAny(keyId(key))
      return (local?.value as { id?: unknown } | undefined)?.id === id ? local?.life : undefined
    },
    onKeep: (listener) => seams.onKeep.push((_, life, value) => listener(value, life)),
    reload: (key, life, load) => reload(behind, key, life, load),
    emitError: (error) => events.emit('error', { cache: policy.name, error }),
    warnOnce: (message) => events.warnOnce(message),
  }
}

async function reload(
  { reads, seams, policy }: Behind,
  key: Key,
  life: Life | undefined,
  load: (context: LoadContext) => Promise<unknown>,
): Promise<boolean> {
  // What a handler reads in a transaction may be uncommitted.
  if (seams.isolation.some((isolation) => isolation() !== undefined)) return false
  const loader = (_: Key, context: LoadContext): Promise<unknown> => load(context)
  const terms = { ttl: undefined, tags: [] }
  const [read] = reads.reload([{ id: keyId(key), key, life }], { loader, batchLoader: undefined, terms })
  await read?.answer
  return read === undefined || read.usesL2 || policy.l2 === undefined
}

function checkSuitable(policy: Behind['policy']): void {
  const { name, l1, l2, grace, refresh, loader, batchLoader, writer, bloom, audit, schema } = policy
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
    audit,
    schema,
    'a tags function': typeof policy.tags === 'function',
  }
  const [option] = Object.entries(unfit).find(([, value]) => value) ?? []
  if (option === undefined) return
  const message = `cache ${name}: ${option} does not work for HTTP responses; give them a cache with it off`
  throw new CacheError('INVALID_OPTION', message)
}

function holdsBytes({ values }: Behind): boolean {
  try {
    const { value } = values.encode('probe', { body: Buffer.of(0xff) })
    return (value as { body: unknown }).body instanceof Uint8Array
  } catch {
    return false
  }
}
