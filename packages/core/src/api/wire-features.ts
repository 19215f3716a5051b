import { currentIsolation, type Feature, plugIn } from '../engine/seams.ts'
import { BloomGuard } from '../features/bloom/guard.ts'
import { Backoff } from '../features/grace/backoff.ts'
import { ExpiredEntries } from '../features/grace/expired-entries.ts'
import { Grace } from '../features/grace/grace.ts'
import { SoftTimeout } from '../features/grace/soft-timeout.ts'
import { Lessor } from '../features/lease/lessor.ts'
import { Preload } from '../features/refresh/preload.ts'
import { Reloader } from '../features/refresh/reloader.ts'
import { TimedRefresh } from '../features/refresh/timed-refresh.ts'
import { ReplicaLag } from '../features/replica-lag/replica-lag.ts'
import { Sharers } from '../features/wrap/sharers.ts'
import type { Target } from '../features/wrap/target.ts'
import { Delivery } from '../features/writer/behind/delivery.ts'
import { Drain } from '../features/writer/behind/drain.ts'
import { Parked, type ParkedWrites } from '../features/writer/behind/parked.ts'
import { type BehindPolicy, QueueClient } from '../features/writer/behind/queue-client.ts'
import { QueuedReads } from '../features/writer/behind/queued-reads.ts'
import { Reconciler } from '../features/writer/behind/reconciler.ts'
import { WriteBehind } from '../features/writer/behind/write-behind.ts'
import { Edits } from '../features/writer/edits.ts'
import { Jobs } from '../features/writer/jobs.ts'
import { CacheWriter } from '../features/writer/writer.ts'
import { WriterCalls } from '../features/writer/writer-calls.ts'
import type { Node } from '../node/node.ts'
import { figuresOf, type Levels } from '../node/stats/figures.ts'
import type { Measured } from '../node/stats/stats.ts'
import type { Engine } from './wire-engine.ts'

/** Those of a cache's features that have public calls. */
export interface Features {
  readonly lessor: Lessor
  readonly guard?: BloomGuard
  readonly writer?: CacheWriter
  readonly parked?: ParkedWrites
}

/** Plugs in the features that a cache's options ask for. In each seam, they run in this order. */
export function wireFeatures(engine: Engine, node: Node, shared: readonly Feature[]): Features {
  const { policy, seams, client, writes, monitor } = engine
  const { clock, link, store, markers, markerWrites } = node
  for (const feature of shared) plugIn(seams, feature)
  plugIn(seams, {
    aroundLoader: (reads, load) =>
      link.observer?.load(policy.name, reads.length, reads[0]?.caller.background === true, load) ?? load(),
  })
  if (policy.grace > 0) wireGrace(engine, node)
  if (policy.replicaLag > 0) plugIn(seams, new ReplicaLag(policy, markers, clock))
  const timed = wireRefresh(engine)
  const lessor = wireLessor(engine, node)
  // The write-behind queue answers before the filter does, which may not have its keys yet.
  const { queued, ...writing } = wireWriter(engine, node)
  if (policy.bloom === undefined) return { ...writing, lessor }
  const filter = store.filter?.(policy.name)
  const guard = plugIn(seams, new BloomGuard(policy, filter, client, writes, markerWrites, monitor))
  // Refreshing an absent key would take its loads past the filter.
  guard.onAbsent = (id) => timed?.forget(id)
  guard.mayBeQueued = queued && ((read) => queued.mayHold(read))
  return { ...writing, lessor, guard }
}

/** What statistics and reports see of a cache. */
export function measure({ policy, monitor, l1, reads, writes }: Engine, { writer }: Features): Measured {
  const { counters } = monitor
  const levels = (survey = writer?.behind?.drain.survey): Levels => ({
    l1Entries: l1.size,
    l1Bytes: l1.bytes,
    queuedEvictions: writes.unconfirmed.size,
    queuedWrites: survey?.pending ?? 0,
    parkedWrites: survey?.parked ?? 0,
  })
  return {
    policy,
    counters,
    figures: () => figuresOf(counters, levels()),
    waiting: () => ({ ...reads.waiting, writes: writes.waiting + (writer?.waiting ?? 0) }),
  }
}

/** What `wrap` and the decorators see of a cache. */
export function wrapTarget({ policy, seams, values, l1, reads, client, monitor }: Engine): Target {
  return {
    prefix: values.prefix,
    renews: seams.onHit.length + seams.onRead.length + seams.onWait.length > 0,
    sharers: new Sharers(policy.load.timeout, client.link.watchdog, monitor),
    events: monitor.events,
    isInL1: (id) => currentIsolation(seams) === undefined && l1.get(id) !== undefined,
    read: (id, key, request) => reads.read(id, key, request),
  }
}

function wireGrace({ policy, seams, l1, monitor }: Engine, { clock, link, markers }: Node): void {
  const { backoff, softTimeout } = policy.load
  const entries = new ExpiredEntries(policy, l1, link, markers, monitor)
  if (backoff > 0) plugIn(seams, new Backoff(backoff, entries, clock))
  if (softTimeout < Infinity) plugIn(seams, new SoftTimeout(softTimeout, entries, link, monitor))
  plugIn(seams, new Grace(entries))
}

function wireLessor({ seams, reads, l1, values, client, monitor }: Engine, { markerSync }: Node): Lessor {
  return plugIn(seams, new Lessor(reads, l1, values, seams, client, markerSync, monitor))
}

function wireRefresh(engine: Engine): TimedRefresh | undefined {
  const { policy, seams, l1, reads, records, client, monitor } = engine
  const { enabled, l2, refresh, grace } = policy
  if (!enabled || !(l2?.preload || refresh)) return undefined
  const reloader = new Reloader(reads, monitor)
  l1.keepLives()
  if (l2?.preload) plugIn(seams, new Preload(l2, grace, reloader, records, client))
  return refresh && plugIn(seams, new TimedRefresh(refresh, reloader, l1, client.clock))
}

function wireWriter(
  engine: Engine,
  node: Node,
): Pick<Features, 'writer' | 'parked'> & { readonly queued?: QueuedReads } {
  const { policy, seams, values, invalidator, writes, monitor } = engine
  if (policy.writer === undefined) return {}
  const edits = new Edits(policy, values)
  const calls = new WriterCalls(policy.writer, writes, node.link, monitor)
  const behind = policy.writer.behind && wireWriteBehind(policy.writer.behind, engine, node, edits, calls)
  const guarded = policy.bloom !== undefined
  const queued =
    behind && plugIn(seams, new QueuedReads(behind.queue, values, writes, node.lockClient, guarded))
  const jobs = new Jobs(invalidator, node.markerWrites, node.watchdog, policy.load.wait)
  const writer = plugIn(seams, new CacheWriter(jobs, edits, calls, behind, node.lockClient, writes, monitor))
  return { writer, queued, parked: behind && new Parked(behind.queue, behind.drain, edits, writes) }
}

function wireWriteBehind(
  terms: BehindPolicy,
  engine: Engine,
  node: Node,
  edits: Edits,
  calls: WriterCalls,
): WriteBehind {
  const { policy, seams, client, records, l2Writes, writes, monitor } = engine
  const stored = node.store.queue?.(policy.name)
  if (stored === undefined) throw monitor.error('UNSUPPORTED', 'the shared store has no queue')
  const queue = new QueueClient(terms, stored, client)
  const reconciler = new Reconciler(policy, queue, records, l2Writes, writes)
  const drain = new Drain(
    queue,
    (taken) => new Delivery(taken, queue, edits, calls, reconciler, monitor).run(),
    monitor,
  )
  plugIn(seams, { onInvalidate: (invalidation) => drain.onInvalidate(invalidation) })
  return new WriteBehind(queue, drain, writes, monitor)
}
