import type { Fleet } from '../fleet.ts'
import { covers, type Read, type Value } from '../history.ts'
import { failedFor } from './liveness.ts'
import type { Violation } from './violation.ts'

/** Without faults, the few round trips around a load take no longer. */
const TRIPS = 60

/** Whether an expired entry may stand in for a read: its load has failed, has just failed, or is slow. */
export function mayStandIn(fleet: Fleet, read: Read) {
  const { softTimeout, backoff } = fleet.planOf(read).load
  if (!read.loads || read.transaction) return false
  if (read.ended.time - read.began.time >= softTimeout - 0.001) return true
  return failedFor(fleet, { ...read, began: { ...read.began, time: read.began.time - backoff } })
}

/** Without faults, a key that has an entry keeps no reader past `softTimeout`, and is not loaded during `backoff`. */
export function* checkSlowSource(fleet: Fleet): Iterable<Violation> {
  const { history, scenario } = fleet
  if (scenario.faults.length > 0 || scenario.slowSchema) return
  for (const read of history.reads) {
    const due = read.began.time + fleet.planOf(read).load.softTimeout + TRIPS
    if (!read.loads || read.transaction || read.keys.length > 1 || read.ended.time <= due) continue
    if (read.title.includes('loadByLease') || !hasEntry(fleet, read, read.began.time, due)) continue
    yield { guarantee: 'soft timeout', detail: `${read.node} ${read.title} waited beside an expired entry` }
  }
  const loads = history.values.filter(({ source, transaction }) => source === 'load' && !transaction)
  for (const failed of loads.filter((load) => load.failed && !load.lease)) {
    const { backoff, timeout } = fleet.planOf(failed).load
    if (failed.ended.time >= failed.asked.time + timeout) continue
    const early = loads.find(
      ({ node, cache, key, asked, began }) =>
        node === failed.node &&
        cache === failed.cache &&
        key === failed.key &&
        asked.time > failed.ended.time + TRIPS &&
        began.time < failed.ended.time + backoff,
    )
    if (early === undefined || !hasEntry(fleet, failed, failed.asked.time, early.began.time)) continue
    yield { guarantee: 'backoff', detail: `${early.id} began to load just after ${failed.id} had failed` }
  }
}

/** Whether one entry, live or in grace, is sure to be the key's on this node from `from` to `to`. */
function hasEntry(fleet: Fleet, reader: Read | Value, from: number, to: number) {
  const { enabled, grace, l1, l2, refresh, replicaLag, jitter, load } = fleet.planOf(reader)
  if (!enabled || grace === 0 || refresh || replicaLag > 0) return false
  if (l2 ? l2.preload > 0 : l1 && l1.maxEntries === 1) return false
  const values = fleet.history.valuesOf(reader).filter(({ failed, began }) => !failed && began.time <= to)
  const last = values.at(-1)
  if (last?.source !== 'load' || last.isNull || last.transaction) return false
  if (l2 ? last.stored.length === 0 : last.node !== reader.node) return false
  if (last.ended.time >= last.asked.time + load.timeout || last.ended.time + TRIPS > from) return false
  if (values.some((other) => other.ended.order > last.began.order && other !== last)) return false
  if (to + TRIPS >= last.ended.time + last.ttl * (1 - jitter) + grace) return false
  // An evicted tag may push the marker of another tag out, which a node learns of a heartbeat later.
  return !fleet.history.writes.some(
    (write) =>
      write.called.time <= to &&
      (write.tags !== undefined || (covers(write, last) && write.done.time + TRIPS > last.asked.time)),
  )
}
