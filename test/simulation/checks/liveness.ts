import { hasCode } from '@tiercache/core/adapter'
import { GAVE_UP } from '../client.ts'
import type { Fleet } from '../fleet.ts'
import { NEVER, type Read, type Value } from '../history.ts'
import { HOLDS_LEASE } from '../lease.ts'
import type { Span } from '../process.ts'
import { SOURCE_DOWN } from '../workload.ts'
import { handoversOf } from './leases.ts'
import type { Violation } from './violation.ts'

/** The longest sleep between two looks at another node's lease. */
const POLL = 101
/** A dead node's load is taken over within this time. */
const TAKEOVER = 4000
/** After a pause, the watchdog gives replies this long to be read before it calls them overdue. */
const RECOVERY = 125
/** Each wait rounds up to a whole millisecond, and a read may share the timeout of one that began just after it. */
const ROUNDING = 15

/** A read fails only with its loader, and waits for Redis no longer than `redisTimeout`. */
export function* checkReads(fleet: Fleet): Iterable<Violation> {
  const { settings, faults } = fleet.scenario
  // Loaders that only wait for each other are a deadlock.
  const working = fleet.history.values
    .filter((load) => load.source === 'load' && load.worksFrom < Infinity)
    .map((load): Span => [load.worksFrom, Math.min(load.ended.time, fleet.processOf(load).diedAt)])
  for (const read of fleet.history.reads) {
    if (read.ended === NEVER || read.key !== read.keys[0]) continue
    const violation = (detail: string): Violation => ({
      guarantee: 'reads outlive Redis',
      detail: `${read.node} ${read.title} ${detail}`,
    })
    if (read.ended.time > read.aborted.time)
      yield { ...violation('outlasted its signal'), guarantee: 'signal' }
    if (read.error === GAVE_UP) {
      if (read.aborted.order > read.ended.order)
        yield { ...violation("ended by another's signal"), guarantee: 'signal' }
    } else if (read.error !== undefined && read.error !== HOLDS_LEASE) {
      const fromLoader = read.error === SOURCE_DOWN || hasCode(read.error, 'LOAD_TIMEOUT')
      const explained = fromLoader && read.keys.some((key) => failedFor(fleet, { ...read, key }))
      if (!explained) yield violation(`failed: ${read.error}`)
    } else if (read.loads && read.result === undefined && read.error === undefined)
      yield violation('gave nothing, though it has a loader')
    if (read.ended.time - read.began.time <= settings.redisTimeout) continue
    const waited = waitForRedis(fleet, read)
    if (waited > (1 + abandonedLeases(fleet, read)) * settings.redisTimeout + ROUNDING)
      yield violation(`waited ${waited.toFixed()} ms for Redis`)
    if (!faults.every((fault) => fault === 'crash' || fault === 'close')) continue
    const locked = longestGap(spanOf(read), working)
    if (locked > TAKEOVER)
      yield { ...violation(`was deadlocked for ${locked.toFixed()} ms`), guarantee: 'one load' }
    const idle = longestGap(spanOf(read), loadsBehind(fleet, read).map(running(fleet)))
    if (idle > (faults.length > 0 ? TAKEOVER : 2 * POLL)) {
      yield { ...violation(`waited ${idle.toFixed()} ms while nobody loaded`), guarantee: 'one load' }
    }
  }
}

/** A read that has joined a lease whose caller then left takes over from it, and starts afresh. */
function abandonedLeases({ history }: Fleet, read: Read) {
  const joined = history.reads.filter(
    ({ title, node, cache, key, began, aborted, error }) =>
      title.includes('loadByLease') &&
      error === GAVE_UP &&
      node === read.node &&
      cache === read.cache &&
      read.keys.includes(key) &&
      began.order < read.began.order &&
      aborted.order > read.began.order &&
      aborted.order < read.ended.order,
  )
  return read.loads ? Math.min(2, joined.length) : 0
}

/** Whether a load that the read may have waited for failed or timed out. */
export function failedFor(fleet: Fleet, read: Read) {
  const { timeout } = fleet.planOf(read).load
  if (timedOutInLine(fleet, read)) return true
  return fleet.history.valuesOf(read).some((load) => {
    if (!read.loads || load.source !== 'load' || load.node !== read.node) return false
    // A lease that gives no value fails nobody.
    if (load.lease !== undefined) return false
    const failedAt = Math.min(load.failed ? load.ended.time : Infinity, load.began.time + timeout)
    if (failedAt > Math.min(load.ended.time, read.ended.time)) return false
    // A pause puts the timeout off, and callers get the error once the lease is released.
    const [, endedAt] = running(fleet, stallsOf(fleet, read))(load)
    return isWithinOneTrip(fleet, read, endedAt)
  })
}

/** Under a limit, the timeout counts from the call of whoever began the read that this one shares. */
function timedOutInLine(fleet: Fleet, read: Read) {
  const { timeout, concurrency } = fleet.planOf(read).load
  if (!read.loads || concurrency === Infinity) return false
  const starters = fleet.history.reads.filter(
    ({ loads, node, cache, key }) => loads && node === read.node && cache === read.cache && key === read.key,
  )
  return starters.some(({ began, ended, error }) => {
    // One that ended by its signal, or by the error of another of its keys, may have left its read behind.
    const waits = ended.time >= read.began.time || error !== undefined
    return waits && began.time + timeout <= read.ended.time + ROUNDING
  })
}

/** Whether a read began while its node could still be waiting for a call that it made at `time`. */
export function isWithinOneTrip(fleet: Fleet, read: Read, time: number) {
  const since = uncovered([time, read.began.time], stallsOf(fleet, read))
  return since <= fleet.scenario.settings.redisTimeout + ROUNDING
}

/** The time of a read in which its node ran, but neither loaded for it nor waited for another's lease. */
function waitForRedis(fleet: Fleet, read: Read) {
  const { node, cache, keys, began, ended } = read
  const busy = fleet.history.busy.findLast(
    (one) => one.node === node && one.cache === cache && keys.includes(one.key) && one.time <= ended.time,
  )
  const stalls = stallsOf(fleet, read)
  // A caller who takes over from a lease starts afresh.
  const handovers = keys
    .flatMap((key) => (read.loads ? handoversOf(fleet, { node, cache, key }) : []))
    .map((lease) => running(fleet, stalls)(lease)[1])
    .filter((time) => time <= ended.time)
  const from = Math.max(began.time, read.loads && busy ? busy.time + POLL : 0, ...handovers)
  const loads = loadsBehind(fleet, read).filter((load) => load.node === node)
  return uncovered([from, ended.time], [...stalls, ...loads.map((load) => running(fleet, stalls)(load))])
}

/** The loads that a read may have to wait for: those of its keys, and those that take up a limit. */
function loadsBehind(fleet: Fleet, read: Read) {
  const limited = fleet.planOf(read).load.concurrency < Infinity
  return fleet.history.values.filter(
    ({ source, cache, key }) =>
      read.loads && source === 'load' && cache === read.cache && (limited || read.keys.includes(key)),
  )
}

function running(fleet: Fleet, stalls: readonly Span[] = []) {
  return (load: Value): Span => {
    let timedOut = load.began.time + fleet.planOf(load).load.timeout
    for (const [from, to] of stalls) if (from < timedOut && to > load.began.time) timedOut += to - from
    return [load.began.time, Math.min(load.ended.time, timedOut, fleet.processOf(load).diedAt)]
  }
}

function stallsOf(fleet: Fleet, read: Read) {
  return fleet.processOf(read).pauses.map(([from, to]): Span => [from - RECOVERY, to + RECOVERY])
}

function spanOf({ began, ended }: Read): Span {
  return [began.time, ended.time]
}

function uncovered(span: Span, covers: readonly Span[]) {
  return gapsIn(span, covers).reduce((sum, gap) => sum + gap, 0)
}

function longestGap(span: Span, covers: readonly Span[]) {
  return Math.max(...gapsIn(span, covers))
}

function gapsIn([from, to]: Span, covers: readonly Span[]) {
  let reached = from
  return [...covers, [to, to] as const]
    .sort((one, other) => one[0] - other[0])
    .map(([start, end]) => {
      const gap = Math.max(0, Math.min(start, to) - reached)
      reached = Math.max(reached, end)
      return gap
    })
}
