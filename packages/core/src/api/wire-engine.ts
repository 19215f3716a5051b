import type { Policy } from '../base/options/policy.ts'
import type { Records } from '../base/ports/shared-store.ts'
import { Drafts } from '../engine/drafts.ts'
import { Invalidator } from '../engine/invalidator.ts'
import { L1 } from '../engine/l1.ts'
import { Listener } from '../engine/listener.ts'
import { ActiveReads } from '../engine/read/active-reads.ts'
import { L2Reads } from '../engine/read/l2-reads.ts'
import { Leases } from '../engine/read/leases.ts'
import { LoadLimit, type LoadNesting } from '../engine/read/load-limit.ts'
import { Loads } from '../engine/read/loads.ts'
import { ReadPath } from '../engine/read/read-path.ts'
import { emptySeams, type Seams } from '../engine/seams.ts'
import { Values } from '../engine/values.ts'
import { L2Writes } from '../engine/write/l2-writes.ts'
import { PutIfAbsent } from '../engine/write/put-if-absent.ts'
import { Unconfirmed } from '../engine/write/unconfirmed.ts'
import { WritePath } from '../engine/write/write-path.ts'
import { Monitor } from '../node/monitor.ts'
import type { Node } from '../node/node.ts'
import { StoreClient } from '../node/store-client.ts'

/** One cache's engine. Only this layer sees it whole, and hands each feature the parts that it uses. */
export interface Engine {
  readonly policy: Policy
  readonly seams: Seams
  readonly monitor: Monitor
  readonly client: StoreClient
  readonly records: Records
  readonly values: Values
  readonly drafts: Drafts
  readonly l1: L1
  readonly active: ActiveReads
  readonly invalidator: Invalidator
  readonly l2Reads: L2Reads
  readonly loads: Loads
  readonly leases: Leases
  readonly l2Writes: L2Writes
  readonly writes: WritePath
  readonly putIfAbsent: PutIfAbsent
  readonly reads: ReadPath
  readonly listener: Listener
  /** Stops background work, and resolves once the writes under way are confirmed or queued. */
  stop(): Promise<void>
}

/** Puts a cache's engine together, with nothing in its seams. */
export function wireEngine(policy: Policy, node: Node, nesting: LoadNesting, records: Records): Engine {
  const { clock, watchdog, link, store, events, markers, markerSync, markerWrites, tagChecks } = node
  markerSync.follow(policy.name)
  const seams = emptySeams()
  const monitor = new Monitor(policy.name, events)
  const client = new StoreClient(link, store, policy.name)
  const values = new Values(policy, node.settings.namespace, events, watchdog)
  const drafts = new Drafts(policy, values, clock)
  const l1 = new L1(policy, node.local, node.l1Budget, link, markers, values, monitor.counters, seams)
  const active = new ActiveReads(link, markers, policy.maxStaleness, policy.derived)
  const invalidator = new Invalidator(l1, active, seams)

  const l2Writes = new L2Writes(policy, records, client, seams)
  const unconfirmed = new Unconfirmed(l2Writes, invalidator, markerWrites, monitor)
  const writes = new WritePath(policy, l1, l2Writes, invalidator, unconfirmed, markerWrites, seams, events)
  const putIfAbsent = new PutIfAbsent(writes, l2Writes, markerWrites, tagChecks, values, monitor)

  const leases = new Leases(records, client, markers)
  const l2Reads = new L2Reads(policy, records, client, markerSync, tagChecks, leases, values, monitor)
  const limit = new LoadLimit(policy.load, nesting, watchdog)
  const loads = new Loads(policy.load.timeout, limit, drafts, markers, watchdog, seams, monitor)
  const reads = new ReadPath(policy, l1, active, l2Reads, leases, loads, writes, client, seams, monitor)

  const listener = new Listener(invalidator, l1, active, writes, leases, events)
  const stop = async (): Promise<void> => {
    l1.clear('reset')
    active.outdateAll()
    await Promise.all([leases.releaseAll(), ...seams.stop.map((stopFeature) => stopFeature())])
    await writes.settled()
  }
  const parts = { policy, seams, monitor, client, records, values, drafts, l1, active, invalidator }
  return { ...parts, l2Reads, leases, loads, l2Writes, writes, putIfAbsent, reads, listener, stop }
}
