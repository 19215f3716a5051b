import { type Attributes, type BatchObservableResult, type Meter, ValueType } from '@opentelemetry/api'
import type { CacheManager } from '@tiercache/core'
import { COUNTED_EVENTS, METRICS, type Snapshot } from './metrics.ts'

/** Gives a meter the manager's figures at each collection. Returns what stops that. */
export function observeFigures(manager: CacheManager, meter: Meter, common: Attributes): () => void {
  // They start at 0, so that a rate over them shows the first one too.
  const events = Object.fromEntries(COUNTED_EVENTS.map((name) => [name, 0]))
  const stopListening = COUNTED_EVENTS.map((name) =>
    manager.on(name, () => {
      events[name] = (events[name] ?? 0) + 1
    }),
  )
  const observed = METRICS.map(({ name, kind, unit, description, read }) => {
    const create = kind === 'count' ? 'createObservableCounter' : 'createObservableUpDownCounter'
    return { read, observable: meter[create](name, { unit, description, valueType: ValueType.INT }) }
  })
  const observables = observed.map(({ observable }) => observable)

  const collect = (result: BatchObservableResult): void => {
    const snapshot: Snapshot = { stats: manager.stats(), health: manager.health(), events }
    for (const { read, observable } of observed) {
      for (const [value, own] of read(snapshot)) result.observe(observable, value, { ...common, ...own })
    }
    // The collection after `close()` has the final counts. The SDK is walking its callbacks just now.
    if (snapshot.health.status === 'closed') queueMicrotask(stop)
  }
  const stop = (): void => {
    meter.removeBatchObservableCallback(collect, observables)
    for (const stopOne of stopListening) stopOne()
  }
  meter.addBatchObservableCallback(collect, observables)
  return stop
}
