import { checkLeases } from './checks/leases.ts'
import { checkAtRest, checkClosed } from './checks/leftovers.ts'
import { checkReads } from './checks/liveness.ts'
import { checkOneLoad } from './checks/one-load.ts'
import { checkRecovery } from './checks/recovery.ts'
import { checkSlowSource } from './checks/slow-source.ts'
import { checkAnswers, checkFills } from './checks/staleness.ts'
import type { Violation } from './checks/violation.ts'
import { scheduleFaults } from './faults.ts'
import { Fleet, type Sabotage } from './fleet.ts'
import { idle } from './idle.ts'
import { drawScenario, type Scenario } from './scenario.ts'
import { readEverything, scheduleCalls } from './workload.ts'
import { World } from './world.ts'

/** Far longer than the slowest loads take, one after the other. */
export const LONGEST_WAIT = 600_000
/** Longer than a lease's renewal, a retry's back-off, and the time for which a refresh outlasts reads. */
const REST = 1500
/** Enough for the last background loads, each behind the lease of a dead node. */
const MOST_RESTS = 60

interface Options {
  readonly traced?: boolean
  readonly sabotage?: Sabotage
  /** Takes the place of what the seed decides. */
  readonly scenario?: Partial<Scenario>
}

let idleTimers: number | undefined

/** Runs the scenario of one seed, and holds its history to the guarantees. Run one at a time. */
export async function simulate(seed: number, options: Options = {}) {
  idleTimers ??= await countIdleTimers()
  const world = new World(seed, options.traced)
  const fleet = new Fleet(world, { ...drawScenario(world.random), ...options.scenario }, options.sabotage)
  const violations: Violation[] = []
  const onError = (error: unknown) => {
    violations.push({ guarantee: 'quiet guest', detail: `unhandled: ${(error as Error)?.stack ?? error}` })
  }
  process.on('unhandledRejection', onError)
  let idleNodes = 0
  try {
    await play(fleet)
    if (fleet.scenario.idles) {
      idleNodes = await idle(fleet)
      await play(fleet)
    }
    violations.push(...(await comeToRest(fleet, idleTimers)))
    violations.push(...(await checkRecovery(fleet)))
    await close(fleet)
    violations.push(...checkClosed(fleet))
  } catch (error) {
    onError(error)
  } finally {
    process.off('unhandledRejection', onError)
  }
  for (const check of [checkFills, checkAnswers, checkReads, checkOneLoad, checkSlowSource, checkLeases])
    violations.push(...check(fleet))
  const { reads, writes } = fleet.history
  const outcome = { violations, reads: reads.length, writes: writes.length, trace: [...(world.trace ?? [])] }
  await bury(fleet)
  return { ...outcome, idleNodes, scenario: fleet.scenario }
}

/** A failed seed, and how to see it again. */
export function reportOf(seed: number, violations: readonly Violation[], derived = false) {
  const lines = violations.slice(0, 5).map(({ guarantee, detail }) => `  ${guarantee}: ${detail}`)
  const command = `npm run simulate -- ${derived ? '--derived ' : ''}--seed ${seed}`
  return [`seed ${seed} fails; replay it with: ${command}`, ...lines].join('\n')
}

async function play(fleet: Fleet) {
  const { world, scenario, history } = fleet
  const healed = scheduleFaults(fleet, scheduleCalls(fleet))
  await world.run(Math.max(healed - world.now, scenario.duration + 200))
  await world.run(LONGEST_WAIT, () => history.pending.size === 0)

  // What a lost write has left behind shows once no staleness is allowed any more.
  await world.run(Math.max(...Object.values(scenario.caches).map((plan) => plan.maxStaleness)) + 1)
  for (const kind of ['getMany', 'loadMany'] as const) {
    readEverything(fleet, kind)
    await world.run(LONGEST_WAIT, () => history.pending.size === 0)
  }
}

async function comeToRest(fleet: Fleet, idleTimers: number) {
  const activity = () =>
    fleet.nodes.reduce((sum, { store }) => sum + store.calls, fleet.history.values.length)
  for (let rests = 1; ; rests++) {
    const before = activity()
    await rest(fleet)
    const violations = [...checkAtRest(fleet, idleTimers)]
    if (activity() > before) violations.push({ guarantee: 'quiet guest', detail: 'idle nodes go on working' })
    if (violations.length === 0 || rests === MOST_RESTS) return violations
  }
}

function rest({ world, nodes }: Fleet) {
  for (const { process } of nodes) process.resetCounts()
  return world.run(REST, () => {
    for (const { process } of nodes) process.count()
    return false
  })
}

/** Closes the nodes that still run. */
export function close(fleet: Fleet) {
  for (const node of fleet.running) node.closing = node.manager.close()
  return fleet.world.run(REST)
}

/** A dead node's async hooks are in this process too, and would slow every later seed. */
export async function bury({ world, nodes }: Fleet) {
  for (const node of nodes) {
    node.closing ??= node.manager.close()
    node.process.revive()
  }
  await world.run(LONGEST_WAIT)
}

/** How many timers a node has that was never used, such as its heartbeat's. */
async function countIdleTimers() {
  const world = new World(0)
  const fleet = new Fleet(world, drawScenario(world.random))
  await world.run(REST)
  await rest(fleet)
  const count = Math.max(...fleet.nodes.map(({ process }) => process.fewestTimers))
  await close(fleet)
  return count
}
