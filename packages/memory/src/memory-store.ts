import type { LocalStore } from '@tiercache/core/adapter'
import { BoundedMap } from './bounded-map.ts'

/** L1: each cache's entries in process memory, of which the least used leave first. */
export function memoryStore(): LocalStore {
  return { open: (bounds) => new BoundedMap(bounds) }
}
