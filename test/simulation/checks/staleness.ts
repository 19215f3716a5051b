import type { Fleet } from '../fleet.ts'
import { outdates, type Read, type Value } from '../history.ts'
import { checkLife } from './expiry.ts'
import type { Violation } from './violation.ts'

/** Every answer must be a value of its key that the read was still allowed to get. */
export function* checkAnswers(fleet: Fleet): Iterable<Violation> {
  for (const read of fleet.history.reads) {
    if (read.result === undefined) continue
    // A null, or a yes from `has`, is right if any value that could be behind it is.
    const verdicts = fleet.history
      .valuesOf(read)
      .filter((value) => couldBe(read, value))
      .map(
        (value) =>
          checkIsolation(read, value) ?? checkWrites(fleet, read, value) ?? checkLife(fleet, read, value),
      )
    if (verdicts.includes(undefined)) continue
    const { guarantee, detail } = verdicts.at(-1) ?? {
      guarantee: 'same value everywhere',
      detail: 'nobody stored',
    }
    yield { guarantee, detail: `${read.node} ${read.title} got ${read.result}, which ${detail}` }
  }
}

/** L2 must not take a value once a later write of its key is done. Markers work on the reader's side. */
export function* checkFills({ history }: Fleet): Iterable<Violation> {
  for (const value of history.values) {
    const stored = value.stored.at(-1)
    // Evictions that overflow their queue are done as a clear, which is a marker.
    if (stored === undefined || value.isNull || history.cleared.has(stored)) continue
    const write = history.writes.find(
      (one) => one.keys && one.done.order < stored.order && outdates(one, value),
    )
    if (write)
      yield { guarantee: 'no stale fill', detail: `L2 took ${value.id} after ${write.title} was done` }
  }
}

function couldBe({ result, ended }: Read, value: Value) {
  if (value.failed || (value.source === 'load' ? value.ended : value.began).order > ended.order) return false
  return result === true || result === (value.isNull ? null : value.id)
}

function checkIsolation(read: Read, value: Value): Violation | undefined {
  if (value.transaction && (value.source !== 'load' || value.transaction !== read.transaction)) {
    return { guarantee: 'transactions', detail: 'comes from inside a transaction' }
  }
  const write = read.transaction?.writes.find(
    (one) => one.called.order < read.began.order && outdates(one, value),
  )
  return write && { guarantee: 'transactions', detail: `is older than its own ${write.title}` }
}

export function checkWrites(fleet: Fleet, read: Read, value: Value): Violation | undefined {
  const { maxStaleness } = fleet.planOf(read)
  for (const write of fleet.history.writes) {
    if (write.called.order > read.began.order || !outdates(write, value)) continue
    const older = `is older than ${write.node} ${write.title}`
    if (write.node === read.node && write.binding.order < read.began.order) {
      return { guarantee: 'read your writes', detail: older }
    }
    const age = read.began.time - write.done.time
    if (age > maxStaleness) {
      return { guarantee: 'bounded staleness', detail: `${older}, done ${age.toFixed(2)} ms before` }
    }
    if (read.heard[0] < write.called.time && write.done.time < read.heard[1]) {
      return { guarantee: 'bounded staleness', detail: `${older}, whose message had arrived` }
    }
  }
  return undefined
}
