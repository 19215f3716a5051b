import type { Policy } from '../base/options/policy.ts'
import type { Records } from '../base/ports/shared-store.ts'
import { plugIn } from '../engine/seams.ts'
import { DerivedLoads } from '../features/derived/derived-loads.ts'
import { DerivedRecords } from '../features/derived/derived-records.ts'
import { InputCaches } from '../features/derived/input-caches.ts'
import { InputChecks } from '../features/derived/input-checks.ts'
import { InputReads } from '../features/derived/input-reads.ts'
import { Recorder } from '../features/derived/recorder.ts'
import type { Node } from '../node/node.ts'
import type { Engine } from './wire-engine.ts'

interface Shared {
  readonly caches: InputCaches
  readonly checks: InputChecks
  readonly recorder: Recorder
}

/** Any cache may be an input of a derived one. None is touched until the manager has a derived cache. */
export class DerivedWiring {
  readonly #untouched: Engine[] = []
  #shared: Shared | undefined

  constructor(private readonly node: Node) {}

  /** The records that a cache's engine works on. */
  recordsOf(policy: Policy, records: Records): Records {
    if (!policy.derived) return records
    return new DerivedRecords(records, policy.maxStaleness, this.#start().checks, this.node.client)
  }

  add(engine: Engine): void {
    if (this.#shared === undefined) return void this.#untouched.push(engine)
    const { caches, checks, recorder } = this.#shared
    const { policy, seams, l1, writes, leases, client, monitor } = engine
    const cache = caches.open({ policy, l1, writes })
    l1.keepLives(policy.derived)
    plugIn(seams, new InputReads(cache, policy, l1, recorder))
    if (policy.derived) plugIn(seams, new DerivedLoads(policy, recorder, checks, leases, client, monitor))
  }

  #start(): Shared {
    if (this.#shared !== undefined) return this.#shared
    const { store, link, client, markerSync, tagChecks } = this.node
    const caches = new InputCaches(store, link, markerSync, this.node.caches)
    const checks = new InputChecks(caches, markerSync, tagChecks, client)
    this.#shared = { caches, checks, recorder: new Recorder(caches) }
    for (const engine of this.#untouched.splice(0)) this.add(engine)
    return this.#shared
  }
}
