import { showTime } from '../../../packages/console/src/amounts.ts'
import type { Answer, Node, Tier } from '../node.ts'
import { check, type Entry, type Stage, type Step } from '../stage.ts'

/** A TTL longer than this is not waited out. */
const LONGEST_WAIT = 4000
/** Covers the rounding of timers and TTLs. */
const MARGIN = 30

/**
 * Reads an entry whose load was asked for at `since`. The user picks the TTLs, so an outer tier may
 * answer in place of `tier`, but only once enough time has passed for the inner copy to expire.
 */
async function readAged(stage: Stage, node: Node, entry: Entry, tier: Tier, since: number): Promise<Answer> {
  const answer = await node.read(entry.cache, entry.id)
  const age = performance.now() - since + MARGIN
  const tiers = new Set([tier])
  if (tier === 'L1' && age >= stage.flags.l1Ttl) tiers.add('L2')
  if (age >= stage.flags.l2Ttl) tiers.add('database')
  stage.show(node, entry, answer)
  stage.expect(answer, [...tiers], stage.database.row(entry.id))
  return answer
}

export const tiers: Step = {
  title: 'A load, an L2 hit, an L1 hit',
  async run(stage) {
    const entry: Entry = { cache: 'products', id: 1 }
    const since = performance.now()
    await stage.read(stage.a, entry, ['database'])
    const answers: Answer[] = []
    for (const node of stage.fleet.nodes.slice(1))
      answers.push(await readAged(stage, node, entry, 'L2', since))
    answers.push(await readAged(stage, stage.b, entry, 'L1', since))
    const loads = 1 + answers.filter(({ tier }) => tier === 'database').length
    check(stage.queries === loads, `The database had ${stage.queries} queries for ${loads} loads.`)
    return loads === 1
      ? `${answers.length + 1} reads, 1 query.`
      : `${answers.length + 1} reads, ${loads} queries: the TTL ends between the reads.`
  },
}

export const expiry: Step = {
  title: 'Each tier has its own TTL',
  async run(stage) {
    const entry: Entry = { cache: 'products', id: 2 }
    const { l1Ttl, l2Ttl } = stage.flags
    const since = performance.now()
    await stage.read(stage.a, entry, ['database'])
    const loaded = performance.now()
    const outlive = (ttl: number): Promise<void> => stage.sleep(loaded + ttl + MARGIN - performance.now())

    if (Math.min(l1Ttl, l2Ttl) > LONGEST_WAIT) {
      await readAged(stage, stage.a, entry, 'L1', since)
      return 'Both TTLs outlast the demo. Try --l1-ttl 500ms to see one end.'
    }
    if (l1Ttl < l2Ttl) {
      stage.say(`After ${showTime(l1Ttl)}, the copy in L1 has expired.`)
      await outlive(l1Ttl)
      const { tier } = await readAged(stage, stage.a, entry, 'L2', since)
      if (tier === 'database') return 'By then the copy in L2 had expired too.'
      if (l2Ttl > LONGEST_WAIT) return `L2 keeps its copy for ${showTime(l2Ttl)}, which outlasts the demo.`
    }
    stage.say(`After ${showTime(l2Ttl)}, the copy in L2 has expired.`)
    await outlive(l2Ttl)
    await stage.read(stage.a, entry, ['database'])
    return 'No copy outlived its TTL.'
  },
}
