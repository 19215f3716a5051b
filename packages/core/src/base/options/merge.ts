import { msgpack } from '../codec/msgpack.ts'
import { invalid } from './check.ts'
import { checkAgainstTtl, type Fields, type Layer, noTier } from './layer.ts'
import type { AuditPolicy, BloomPolicy, L1Policy, L2Policy, Policy, WriterPolicy } from './policy.ts'

const MINUTE = 60_000
const MIB = 1024 * 1024
// The bits of the longest Redis string.
const MAX_BLOOM_BITS = 2 ** 32

/** The sources of one cache's options, weakest first. */
export type Layers = readonly [defaults: Layer, code: Layer, configured: Layer]

/** Merges the layers field by field over the built-in values, and checks what only the whole can show. */
export function mergePolicy(name: string, layers: Layers): Policy {
  const merged = new Merged(layers)
  const { fields } = merged
  if (fields.l1 === false && fields.l2 === false) throw noTier(merged.pathOf('l1'), merged.pathOf('l2'))
  const ttl = outermostTtl(layers, fields.l2 !== false)
  const timeout = fields['load.timeout'] ?? 30_000
  return Object.freeze({
    name,
    enabled: fields.enabled ?? true,
    derived: fields.derived ?? false,
    l1: fields.l1 === false ? undefined : l1Policy(fields, ttl),
    l2: fields.l2 === false ? undefined : l2Policy(merged, ttl),
    ttl,
    nullTtl: fields.nulls === false ? 0 : (fields['nulls.ttl'] ?? 30_000),
    jitter: fields.jitter ?? 0.1,
    values: fields.values ?? 'frozen',
    maxValueBytes: fields.maxValueBytes ?? 16 * MIB,
    maxStaleness: fields.maxStaleness ?? 3000,
    grace: fields.grace ?? 0,
    replicaLag: fields.replicaLag ?? 0,
    load: Object.freeze({
      timeout,
      wait: fields['load.wait'] ?? timeout,
      concurrency: fields['load.concurrency'] ?? Infinity,
      softTimeout: fields['load.softTimeout'] ?? Infinity,
      backoff: fields['load.backoff'] ?? 0,
      batch: fields['load.batch'] ?? false,
    }),
    tags: fields.tags,
    loader: fields.loader,
    batchLoader: fields.batchLoader,
    writer: fields.writer ? writerPolicy(merged) : undefined,
    refresh: fields.refresh ? refreshPolicy(merged) : undefined,
    bloom: fields.bloom ? bloomPolicy(merged) : undefined,
    audit: fields.audit ? auditPolicy(merged) : undefined,
    schema: fields.schema,
    codec: fields.codec ?? msgpack(),
  })
}

/** The strongest value of each field, and where it came from. */
class Merged {
  readonly fields: Fields

  constructor(readonly layers: Layers) {
    this.fields = Object.assign({}, ...layers.map((layer) => layer.fields))
  }

  rankOf(field: keyof Fields): number {
    return this.layers.findLastIndex((layer) => field in layer.fields)
  }

  pathOf(field: keyof Fields): string {
    return `${this.layers[this.rankOf(field)]?.path}.${field}`
  }

  /** A field that has no default, and that any of the layers may supply. */
  required<F extends keyof Fields>(field: F, expected: string): NonNullable<Fields[F]> {
    const value = this.fields[field]
    if (value !== undefined) return value
    const [group, name] = field.split('.')
    throw invalid(`${this.pathOf(group as keyof Fields)}.${name}`, undefined, expected)
  }
}

function outermostTtl(layers: Layers, hasL2: boolean): number {
  for (const { fields } of layers.toReversed()) {
    // A layer that was written for two tiers may give both; the shorter is what L1 would have had.
    const ttl = Math.min(fields.ttl ?? Infinity, fields[hasL2 ? 'l2.ttl' : 'l1.ttl'] ?? Infinity)
    if (ttl !== Infinity) return ttl
  }
  return hasL2 ? 10 * MINUTE : MINUTE
}

function l1Policy(fields: Fields, ttl: number): L1Policy {
  return Object.freeze({
    ttl: fields.l2 === false ? ttl : Math.min(fields['l1.ttl'] ?? MINUTE, ttl),
    maxEntries: fields['l1.maxEntries'] ?? 10_000,
    maxBytes: fields['l1.maxBytes'] ?? 64 * MIB,
    expireAfter: fields['l1.expireAfter'] ?? 'write',
  })
}

function l2Policy(merged: Merged, ttl: number): L2Policy {
  const { fields, layers } = merged
  // Only an option that was written for this cache, with this TTL in view, can be a mistake. One that is
  // inherited, or whose TTL a stronger layer has changed, just has no effect.
  const firstInView = Math.max(1, merged.rankOf('ttl'), merged.rankOf('l2.ttl'))
  for (const field of ['l2.preload', 'l2.maxAge'] as const) {
    const rank = merged.rankOf(field)
    if (rank < firstInView) continue
    checkAgainstTtl({ path: (layers[rank] as Layer).path, fields: { [field]: fields[field] } }, ttl)
  }
  const { 'l2.preload': preload = 0, 'l2.maxAge': maxAge } = fields
  return Object.freeze({
    preload: preload < ttl ? preload : 0,
    onPreload: fields['l2.onPreload'] ?? 'reload',
    maxAge: maxAge === undefined ? undefined : Math.max(maxAge, ttl),
  })
}

function writerPolicy(merged: Merged): WriterPolicy {
  const { fields } = merged
  const behind = Object.freeze({
    delay: fields['writer.behind.delay'] ?? 100,
    batchSize: fields['writer.behind.batchSize'] ?? 100,
    maxQueued: fields['writer.behind.maxQueued'] ?? 100_000,
    maxAttempts: fields['writer.behind.maxAttempts'] ?? 10,
  })
  return Object.freeze({
    write: merged.required('writer.write', 'a function'),
    delete: merged.required('writer.delete', 'a function'),
    timeout: fields['writer.timeout'] ?? 30_000,
    behind: fields['writer.behind'] ? behind : undefined,
  })
}

function refreshPolicy(merged: Merged): Policy['refresh'] {
  const every = merged.required('refresh.every', 'a duration')
  return Object.freeze({ every, stopAfterIdle: merged.fields['refresh.stopAfterIdle'] ?? 10 * every })
}

function auditPolicy(merged: Merged): AuditPolicy | undefined {
  const share = merged.required('audit.share', 'a share of the hits, such as 0.001')
  return share === 0 ? undefined : Object.freeze({ share, equal: merged.fields['audit.equal'] })
}

function bloomPolicy(merged: Merged): BloomPolicy {
  const keys = merged.required('bloom.keys', 'a function that gives every key')
  const capacity = merged.required('bloom.capacity', 'the number of keys to make room for')
  const { 'bloom.errorRate': errorRate = 0.01, 'bloom.rebuildEvery': rebuildEvery = 60 * MINUTE } =
    merged.fields
  const most = Math.floor((MAX_BLOOM_BITS * Math.LN2 ** 2) / -Math.log(errorRate))
  if (capacity > most) {
    throw invalid(
      merged.pathOf('bloom.capacity'),
      capacity,
      `at most ${most} at an errorRate of ${errorRate}`,
    )
  }
  return Object.freeze({ keys, capacity, errorRate, rebuildEvery })
}
