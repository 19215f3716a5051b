import type { Fleet } from '../fleet.ts'
import { covers, type Value } from '../history.ts'
import { CALM_DELAY } from './expiry.ts'
import { handoversOf } from './leases.ts'
import type { Violation } from './violation.ts'

/** A dropped tag marker raises a floor for all tagged entries, which a node learns of at its next heartbeat. */
const LONGEST_BEAT = 1000

/** Without faults, a key is loaded a second time only for a reason that the options or a write give. */
export function* checkOneLoad(fleet: Fleet): Iterable<Violation> {
  if (fleet.scenario.faults.length > 0) return
  const loads = fleet.history.values.filter(({ source, transaction }) => source === 'load' && !transaction)
  for (const [index, second] of loads.entries()) {
    for (const first of loads.slice(0, index)) {
      const same = first.cache === second.cache && first.key === second.key
      if (!same) continue
      const overlaps = second.began.order < first.ended.order
      if (isExcused(fleet, first, second)) continue
      if (overlaps ? !mayOverlap(fleet, first, second) : isAtHand(fleet, first, second)) {
        const state = overlaps ? 'loading' : 'cached'
        yield { guarantee: 'one load', detail: `${second.id} began to load while ${first.id} was ${state}` }
      }
    }
  }
}

/** Without L2, a timed refresh or the replacement of a stale entry takes no lease, and is no miss. */
function mayOverlap(fleet: Fleet, first: Value, second: Value) {
  const { l2, refresh } = fleet.planOf(first)
  const renews = refresh !== false || [first, second].some(({ lease }) => lease?.replaces)
  return (!l2 && renews) || second.began.time >= timeoutOf(fleet, first)
}

/** The earliest that a load can time out. Its wait under a limit counts. */
function timeoutOf(fleet: Fleet, load: Value) {
  const { timeout, concurrency } = fleet.planOf(load).load
  return (concurrency < Infinity ? load.asked : load.began).time + timeout
}

/** Whether a finished load has left an entry that nothing can have shortened, pushed out or renewed. */
function isAtHand(fleet: Fleet, first: Value, second: Value) {
  const { l1, l2, refresh, replicaLag, jitter } = fleet.planOf(first)
  if (first.failed || first.isNull || first.ended.time >= timeoutOf(fleet, first)) return false
  if (second.lease?.replaces || wasReplaced(fleet, first, second)) return false
  // Without L2, a miss that came during a replacement loads even if it gets its place only afterwards.
  if (!l2 && first.lease?.replaces && second.asked.order < first.ended.order) return false
  if (refresh || replicaLag > 0 || (l2 ? l2.preload > 0 : l1 && l1.maxEntries === 1)) return false
  return second.began.time + CALM_DELAY < first.ended.time + first.ttl * (1 - jitter)
}

/** A later replacement may have a shorter life, and one by a null may evict. One that gave no value changes nothing. */
function wasReplaced(fleet: Fleet, first: Value, second: Value) {
  return fleet.history.valuesOf(first).some(({ lease, failed, isNull, began, ended }) => {
    if (!lease?.replaces || failed || ended.order > second.began.order) return false
    return began.order > first.began.order || (isNull && ended.time + CALM_DELAY > first.began.time)
  })
}

/** Who has waited for two leases in vain waits for no third. */
function hasWaitedTwice(fleet: Fleet, load: Value) {
  const waitedFor = ({ began, ended }: Value) =>
    began.order < load.began.order && ended.time + CALM_DELAY > load.asked.time
  return handoversOf(fleet, load).filter(waitedFor).length >= 2
}

function isExcused(fleet: Fleet, first: Value, second: Value) {
  const { enabled, l2, load } = fleet.planOf(first)
  if (!enabled || (!l2 && first.node !== second.node)) return true
  if (l2 && [first, second].some(({ asked, began }) => began.time >= asked.time + load.wait)) return true
  if ([first, second].some((load) => hasWaitedTwice(fleet, load))) return true
  const since = Math.min(first.asked.time, second.asked.time) - CALM_DELAY
  // A refresh, or an eviction that the cache makes by itself, lets a second load begin as a caller's write does.
  const { cache, key, began } = second
  const announced = fleet.history.announced.some(
    (one) => one.cache === cache && one.key === key && one.time > since && one.time <= began.time,
  )
  if (announced && began.order < first.ended.order) return true
  return fleet.history.writes.some(
    (write) =>
      write.called.order < second.began.order &&
      write.done.time + (write.tags === undefined ? 0 : LONGEST_BEAT) > since &&
      // An evicted tag may be one that a load inherits, or may push the marker of another tag out.
      (write.tags !== undefined || covers(write, first)),
  )
}
