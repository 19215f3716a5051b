import { unpackDerived } from '@tiercache/core/adapter'
import { checkDerivedAnswers, checkDerivedFills } from './checks/derived.ts'
import { checkClosed } from './checks/leftovers.ts'
import type { Violation } from './checks/violation.ts'
import { Client } from './client.ts'
import { DerivedWorkload } from './derived-workload.ts'
import { scheduleFaults } from './faults.ts'
import { Fleet, type Sabotage } from './fleet.ts'
import { atServer } from './sabotage.ts'
import { drawCache, drawScenario } from './scenario.ts'
import { bury, close, LONGEST_WAIT } from './simulate.ts'
import { scheduleCalls } from './workload.ts'
import { World } from './world.ts'

/** Beside broken adapters, the derived caches can be without their option. */
export type DerivedSabotage = Sabotage & { readonly plain?: boolean }

/** Runs a seed's scenario with two derived caches on top of it, and holds those to their guarantee. */
export async function simulateDerived(seed: number, sabotage: DerivedSabotage = {}, traced = false) {
  const world = new World(seed, traced)
  const { random } = world
  const scenario = drawScenario(random)
  const { maxStaleness } = drawCache(random)
  for (const plan of Object.values(scenario.caches)) plan.maxStaleness = maxStaleness
  // Evictions that overflow their queue are done as a clear, which refuses no fill.
  scenario.settings.maxQueuedEvictions = 1000
  scenario.nodes++
  const planOf = () => ({ ...drawCache(random), maxStaleness, derived: !sabotage.plain })
  const workload = new DerivedWorkload({ page: planOf(), card: planOf() })
  const witness = witnessOf(workload, () => fleet)
  const fleet: Fleet = new Fleet(world, scenario, {
    ...sabotage,
    session: (session) => witness(sabotage.session?.(session) ?? session),
  })

  const violations: Violation[] = []
  const onError = (error: unknown) => {
    violations.push({ guarantee: 'quiet guest', detail: `unhandled: ${(error as Error)?.stack ?? error}` })
  }
  process.on('unhandledRejection', onError)
  try {
    await play(fleet, workload)
    for (const { node, title } of fleet.history.pending)
      violations.push({ guarantee: 'reads outlive Redis', detail: `${node} ${title} never settled` })
    await close(fleet)
    await world.run(LONGEST_WAIT)
    violations.push(...checkClosed(fleet))
  } finally {
    process.off('unhandledRejection', onError)
  }
  violations.push(...checkDerivedAnswers(fleet, workload), ...checkDerivedFills(fleet, workload))
  const hits = workload.reads.filter(({ loads, result }) => !loads && result !== undefined).length
  const trace = [...(world.trace ?? [])]
  await bury(fleet)
  const counts = { hits, reads: workload.reads.length, writes: fleet.history.writes.length }
  return { violations, ...counts, trace, scenario: { ...scenario, ...workload.plans } }
}

/** The first node only ever looks derived entries up. */
async function play(fleet: Fleet, workload: DerivedWorkload) {
  const { world, scenario, history, nodes } = fleet
  const { random } = world
  const writes = scheduleCalls(Object.create(fleet, { nodes: { value: nodes.slice(1) } }))
  const healed = scheduleFaults(fleet, writes)
  for (let calls = 0; calls < 120; calls++) {
    const write = writes.length > 0 && random.chance(0.5) ? random.pick(writes) : undefined
    const node = write && random.chance(0.5) ? write.node : random.pick(nodes)
    const near = write && write.at + random.pick([-1, 1]) * random.spread(0.05, 200)
    const at = Math.max(world.now, near ?? world.now + random.next() * scenario.duration)
    node.process.at(at, () => void workload.call(new Client(fleet, node), node !== nodes[0]))
  }
  await world.run(Math.max(healed - world.now, scenario.duration + 400))
  await world.run(LONGEST_WAIT, () => history.pending.size === 0)

  await world.run(workload.plans.page.maxStaleness + 1)
  for (const node of fleet.running) {
    for (const key of scenario.keys) void workload.read(new Client(fleet, node), 'get', 'page', key)
  }
  await world.run(LONGEST_WAIT, () => history.pending.size === 0)
}

/** Notes when the store takes a derived value. */
function witnessOf({ built }: DerivedWorkload, fleet: () => Fleet) {
  return atServer((records) => ({
    async fill(fills, announce) {
      const stored = await records.fill(fills, announce)
      for (const { entry } of fills.filter((_, index) => stored[index])) {
        const { data } = unpackDerived(entry)?.value ?? entry
        const value = data && built.get(Buffer.from(data).toString())
        if (value) value.stored = fleet().history.now()
      }
      return stored
    },
  })).session as NonNullable<Sabotage['session']>
}
