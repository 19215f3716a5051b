// One library's service. Its two nodes are threads, so that they can share the database's memory.
import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { percentile } from '../report.ts'
import { type Job, serveRounds } from '../rounds.ts'
import { databaseMemory } from './database.ts'
import type { NodeRound, NodeSetup } from './node.ts'
import { type MixName, ROWS } from './workloads.ts'

async function startNode(workerData: NodeSetup): Promise<Worker> {
  // A thread does not inherit the hooks that run TypeScript.
  const [tsx, node] = ['tsx/esm/api', './node.ts'].map((name) => JSON.stringify(import.meta.resolve(name)))
  const program = `import(${tsx}).then(({ register }) => register()).then(() => import(${node}))`
  const worker = new Worker(program, { eval: true, execArgv: [], workerData })
  await once(worker, 'message')
  return worker
}

async function ask(node: Worker, ms: number): Promise<NodeRound> {
  node.postMessage(ms)
  return (await once(node, 'message'))[0]
}

serveRounds(async (job: Job<MixName>) => {
  const memory = databaseMemory(ROWS)
  const nodes = await Promise.all([0, 1].map((node) => startNode({ ...job, node, memory })))
  return async (ms: number) => {
    const start = performance.now()
    const [one, other] = (await Promise.all(nodes.map((node) => ask(node, ms)))) as [NodeRound, NodeRound]
    const elapsed = performance.now() - start
    const latencies = one.latencies.concat(other.latencies)
    return {
      count: latencies.length,
      elapsed,
      p99: percentile(latencies, 0.99),
      reads: one.reads + other.reads,
      loads: one.loads + other.loads,
      staleReads: one.staleReads + other.staleReads,
    }
  }
})
