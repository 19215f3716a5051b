import { plugIn } from '../engine/seams.ts'
import { Audit } from '../features/audit/audit.ts'
import { Comparison } from '../features/audit/comparison.ts'
import { EntryCheck, type HoldsWrite } from '../features/audit/entry-check.ts'
import { Source } from '../features/audit/source.ts'
import type { Transactions } from '../features/transactions/transactions.ts'
import type { CacheWriter } from '../features/writer/writer.ts'
import type { Node } from '../node/node.ts'
import type { Engine } from './wire-engine.ts'

/** Plugs in the audit, if the cache has one, and shows it the features that hold writes back. */
export function wireAudit(
  engine: Engine,
  node: Node,
  transactions: Transactions,
  writer?: CacheWriter,
): void {
  const { policy, seams, l1, l2Reads, loads, writes, values, client, monitor } = engine
  if (policy.audit === undefined) return
  const { share, equal } = policy.audit
  const source = new Source(loads, seams, client)
  // It comes first, since a failure that grace has answered reaches no later feature.
  seams.onLoadError.unshift(() => source.noteFailure())
  seams.afterLoad.push(() => source.noteSuccess())
  const holdsWrite: HoldsWrite = (id, tags) =>
    transactions.holdsWrite(writes, id, tags) || (writer?.holdsWrite(id) ?? false)
  const entries = new EntryCheck(l1, l2Reads, writes, holdsWrite, node)
  const comparison = new Comparison(equal, policy, values, monitor)
  l1.keepLives()
  plugIn(seams, new Audit(share, policy, source, comparison, entries, writes, client.clock, monitor))
}
