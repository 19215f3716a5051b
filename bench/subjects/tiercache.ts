import type * as Tiercache from 'tiercache'
import { HOST, type Setup, type Subject } from './subject.ts'

/** The package as it ships, not its sources. */
export const BUILD: string = new URL('../../dist/lib/index.js', import.meta.url).href

export const { createCacheManager }: typeof Tiercache = await import(BUILD)

/** Default options, whatever the workload. */
export async function open({ port, l1Entries, load }: Setup): Promise<Subject> {
  const manager = createCacheManager({ redis: { host: HOST, port }, logger: false })
  const cache = manager.getCache<object>('rows', { l1: { maxEntries: l1Entries } })
  await manager.ready()
  return {
    get: (key) => cache.get(key, load),
    put: (key, value) => cache.put(key, value),
    evict: (key) => cache.evict(key),
    close: () => manager.close(),
  }
}
