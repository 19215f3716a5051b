import type { Policy } from '../../base/options/policy.ts'
import type { CacheReport, CacheTerms } from './format.ts'

/** The options that an eviction from outside the fleet has to follow. */
export function termsOf({ name, replicaLag, bloom }: Policy): CacheTerms {
  return { name, ...(replicaLag > 0 && { replicaLag }), ...(bloom && { bloom: true }) }
}

/** A cache's options by their paths, without those that are off. Of a function, only that it is there. */
export function optionsOf(policy: Policy): CacheReport['options'] {
  const { l1, l2, load, writer } = policy
  const preloads = l2 !== undefined && l2.preload > 0
  const options = {
    enabled: policy.enabled && undefined,
    l1: l1 ?? false,
    l2: l2 ? { ttl: policy.ttl, ...(preloads && l2) } : false,
    nulls: policy.nullTtl > 0 && { ttl: policy.nullTtl },
    jitter: policy.jitter,
    values: policy.values,
    codec: policy.codec.id,
    maxValueBytes: policy.maxValueBytes,
    maxStaleness: policy.maxStaleness,
    grace: policy.grace || undefined,
    replicaLag: policy.replicaLag || undefined,
    load: {
      ...load,
      softTimeout: load.softTimeout < Infinity ? load.softTimeout : undefined,
      backoff: load.backoff || undefined,
      batch: load.batch || undefined,
    },
    loader: policy.loader,
    batchLoader: policy.batchLoader,
    writer,
    refresh: policy.refresh,
    bloom: policy.bloom,
    tags: policy.tags && true,
    audit: policy.audit,
    derived: policy.derived || undefined,
    schema: policy.schema && true,
  }
  return Object.fromEntries(flatten(options, ''))
}

function flatten(options: object, prefix: string): [string, string | number | boolean][] {
  return Object.entries(options).flatMap(([name, value]) => {
    const path = prefix + name
    if (value === undefined) return []
    if (typeof value === 'object') return flatten(value, `${path}.`)
    if (typeof value === 'function') return [[path, true]]
    // JSON has no Infinity.
    return [[path, value === Infinity ? 'Infinity' : value]]
  })
}
