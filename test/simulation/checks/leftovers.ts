import type { Fleet } from '../fleet.ts'
import type { Violation } from './violation.ts'

/** Once the faults are over and the callers gone, every call has ended and each node is as idle as a new one. */
export function* checkAtRest(fleet: Fleet, idleTimers: number): Iterable<Violation> {
  for (const { node, title } of fleet.history.pending) {
    yield { guarantee: 'reads outlive Redis', detail: `${node} ${title} never settled` }
  }
  for (const { name, manager, process } of fleet.running) {
    const { queuedEvictions, redis, bus } = manager.health()
    if (queuedEvictions > 0) yield { guarantee: 'no lost eviction', detail: `${name} still has a queue` }
    if (redis === 'down' || bus === 'down') yield { guarantee: 'recovery', detail: `${name} is still down` }
    if (process.fewestTimers > idleTimers) {
      yield {
        guarantee: 'quiet guest',
        detail: `${name} keeps ${process.fewestTimers} timers, not ${idleTimers}`,
      }
    }
    if (process.fewestHolding > 0)
      yield { guarantee: 'quiet guest', detail: `${name} keeps its process alive` }
  }
}

/** A closed node sets no more timers. */
export function* checkClosed(fleet: Fleet): Iterable<Violation> {
  for (const { name, process } of fleet.nodes) {
    if (process.timers > 0 && !process.dead) {
      yield { guarantee: 'quiet guest', detail: `${name} has a timer after close()` }
    }
  }
}
