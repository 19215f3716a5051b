import type { Built, DerivedWorkload, Input } from '../derived-workload.ts'
import type { Fleet } from '../fleet.ts'
import { NEVER, outdates, type Read, type Value } from '../history.ts'
import { checkLife } from './expiry.ts'
import { checkWrites } from './staleness.ts'
import type { Violation } from './violation.ts'

/** A read may get a derived value only if it could also have got each value that went into it, at any depth. */
export function* checkDerivedAnswers(fleet: Fleet, workload: DerivedWorkload): Iterable<Violation> {
  const plain = Object.keys(fleet.scenario.caches)[0] as string
  for (const read of workload.reads) {
    const built = workload.built.get(read.result)
    for (const part of built ? partsOf(fleet, workload, built) : []) {
      // All caches of these runs have one `maxStaleness`.
      const asIf: Read = { ...read, cache: part.id === undefined ? plain : part.cache, key: part.key }
      // A call with a loader may share a slow load, or get an entry in its grace.
      const expired = part.id !== undefined && !read.loads ? checkLife(fleet, asIf, part) : undefined
      const violation = checkWrites(fleet, asIf, part) ?? expired
      if (violation === undefined) continue
      const what = `${read.node} ${read.title} got ${read.result}`
      yield { ...violation, detail: `${what}, whose ${part.cache}:${part.key} ${violation.detail}` }
    }
  }
}

/** L2 must not take a value if a write of one of its inputs' keys was done before its loader ended. */
export function* checkDerivedFills(fleet: Fleet, workload: DerivedWorkload): Iterable<Violation> {
  for (const [id, built] of workload.built) {
    for (const part of built.stored === NEVER ? [] : partsOf(fleet, workload, built)) {
      const write = fleet.history.writes.find(
        (one) => one.keys && one.done.order < built.ended.order && outdates(one, part),
      )
      if (write) yield { guarantee: 'no stale fill', detail: `L2 took ${id} after ${write.title} was done` }
    }
  }
}

/** The value itself, and all that went into it. Only the values of the scenario's own caches have an id. */
function partsOf(fleet: Fleet, workload: DerivedWorkload, built: Built): Value[] {
  const inputs = built.inputs.flatMap((input) => {
    const nested = workload.built.get(input.result)
    if (nested !== undefined) return partsOf(fleet, workload, nested)
    // A null or a miss cannot be traced to its source, but is older than any write after the read.
    return fleet.history.values.find(({ id }) => id === input.result) ?? loadedAt(input, input.ended)
  })
  return [loadedAt(built, built.began), ...inputs]
}

function loadedAt({ cache, key }: Built | Input, began: Value['began']) {
  return { source: 'load', cache, key, tags: [], began } as unknown as Value
}
