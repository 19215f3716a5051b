import type { Fleet } from '../fleet.ts'
import { outdates, type Value } from '../history.ts'
import type { Violation } from './violation.ts'

/** A `fill` gives true only if it stored and no finished write had overtaken it. Without faults or writes, it then does. */
export function* checkLeases(fleet: Fleet): Iterable<Violation> {
  const { history, scenario } = fleet
  for (const value of history.values) {
    const filled = value.lease?.filled
    if (filled === undefined || value.isNull) continue
    const violation = (detail: string): Violation => ({
      guarantee: 'no stale fill',
      detail: `the fill of ${value.id} gave ${filled}, though ${detail}`,
    })
    if (!fleet.planOf(value).l2) continue
    if (filled && value.stored.length === 0) yield violation('L2 never took it')
    if (scenario.faults.length > 0) continue
    const write = history.writes.find((one) => one.done.order < value.ended.order && outdates(one, value))
    if (filled && write) yield violation(`${write.title} was done`)
    const marked = history.writes.some((one) => !one.keys && one.called.time < value.ended.time + 100)
    if (!filled && value.stored.length > 0 && !marked) yield violation('L2 took it')
  }
}

/** The leases on a key that may have ended with no value on a node, each of which sent its waiters back to the start. */
export function handoversOf(fleet: Fleet, at: Pick<Value, 'node' | 'cache' | 'key'>) {
  const { timeout } = fleet.planOf(at).load
  return fleet.history
    .valuesOf(at)
    .filter(({ lease, node }) => lease !== undefined && node === at.node)
    .filter(({ failed, asked, ended }) => failed || ended.time >= asked.time + timeout)
}
