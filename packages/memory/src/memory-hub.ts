import {
  type Bus,
  type BusContext,
  type BusSession,
  checkFields,
  checkInteger,
  escapeName,
  MARKER_WINDOW,
  type Message,
  queueMicrotask,
  type SharedStore,
  type StoreContext,
  type StoreSession,
  unescapeName,
} from '@tiercache/core/adapter'
import { BoundedMap } from './bounded-map.ts'
import { MarkerLog } from './marker-log.ts'
import { MemoryFilters } from './memory-filter.ts'
import { MemoryInventory } from './memory-inventory.ts'
import { MemoryLocks } from './memory-locks.ts'
import { MemoryQueue } from './memory-queue.ts'
import { type MemoryRecord, MemoryRecords } from './memory-records.ts'
import { memoryReports, type StoredReports } from './memory-reports.ts'

/** A stand-in for Redis inside one process. Managers that share a hub act as nodes of one fleet. */
export interface MemoryHub {
  readonly shared: SharedStore
  readonly bus: Bus
}

/** How much a hub holds, over all its caches, before the least recently used records leave. */
export interface MemoryHubOptions {
  /** Default 1,000,000. */
  maxEntries?: number
  /** Default 256 MiB. */
  maxBytes?: number
}

/** What the nodes of one namespace share, beside their records. */
interface Namespace {
  readonly markers: MarkerLog
  readonly filters: MemoryFilters
  readonly locks: MemoryLocks
  readonly queues: Map<string, MemoryQueue>
  readonly reports: StoredReports
  readonly subscribers: Set<BusContext>
}

/** Makes an in-process L2 and bus: the embedded default, and a fleet for tests. */
export function memoryHub(options: MemoryHubOptions = {}): MemoryHub {
  checkFields(options, 'memoryHub', ['maxEntries', 'maxBytes'])
  const maxEntries = checkInteger(options.maxEntries ?? 1_000_000, 'memoryHub.maxEntries')
  const maxBytes = checkInteger(options.maxBytes ?? 256 * 2 ** 20, 'memoryHub.maxBytes')
  const records = new BoundedMap<MemoryRecord>({ maxEntries, maxBytes, onDisplaced: () => {} })
  const namespaces = new Map<string, Namespace>()
  const namespaceOf = (name: string): Namespace => {
    const namespace = namespaces.get(name) ?? {
      markers: new MarkerLog(() => taggedRecords(records, name)),
      filters: new MemoryFilters(),
      locks: new MemoryLocks(),
      queues: new Map(),
      reports: new Map(),
      subscribers: new Set(),
    }
    namespaces.set(name, namespace)
    return namespace
  }
  return {
    shared: {
      open: (context) => ({
        ...openStore(records, namespaceOf(context.namespace), context),
        inventory: new MemoryInventory(records, maxBytes, context),
      }),
    },
    bus: { open: (context) => openBus(namespaceOf(context.namespace), context) },
  }
}

/** The records of a namespace whose entries have tags, each with the name of its cache. */
function* taggedRecords(map: BoundedMap<MemoryRecord>, namespace: string): Iterable<[string, MemoryRecord]> {
  for (const [key, record] of map.entries()) {
    if (!record.entry?.tags.length) continue
    const [owner, cache] = key.split(':', 2)
    if (owner === namespace) yield [unescapeName(cache as string), record]
  }
}

function openStore(map: BoundedMap<MemoryRecord>, namespace: Namespace, context: StoreContext): StoreSession {
  const { sender, clock } = context
  const publish = (message: Message): void => {
    for (const subscriber of namespace.subscribers) subscriber.onMessage(message)
  }
  queueMicrotask(() => context.onState())
  return {
    maxBatch: 1000,
    markerWindow: MARKER_WINDOW,
    records: (cache, admitted) =>
      new MemoryRecords(map, context, `${context.namespace}:${escapeName(cache)}:`, (news) =>
        publish({ ...news, sender, cache, admitted }),
      ),
    filter: (cache) => namespace.filters.open(cache, context),
    locks: namespace.locks.open(context),
    queue(cache) {
      const queue = namespace.queues.get(cache) ?? new MemoryQueue(clock)
      namespace.queues.set(cache, queue)
      return queue
    },
    async mark(request) {
      const changes = namespace.markers.mark(request, clock.now())
      if (request.names.length > 0)
        publish({ kind: 'mark', sender, names: request.names, tick: changes.marked })
      return changes
    },
    reports: memoryReports(namespace.reports, context),
    retryNow: async () => {},
    close: () => {},
  }
}

function openBus({ subscribers }: Namespace, context: BusContext): BusSession {
  subscribers.add(context)
  queueMicrotask(() => context.onState())
  return {
    // The hub's store hands its messages straight to the subscribers.
    announce: () => ({ channel: context.namespace, payload: '' }),
    confirm: async () => '',
    reconnect: () => {},
    close: () => subscribers.delete(context),
  }
}
