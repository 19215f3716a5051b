import { showTime } from '../../../packages/console/src/amounts.ts'
import { MAX_STALENESS } from '../node.ts'
import type { Entry, Step } from '../stage.ts'

export const update: Step = {
  title: 'An update on one node reaches the others',
  async run(stage) {
    const entry: Entry = { cache: 'prices', id: 3 }
    const others = stage.fleet.nodes.slice(1)
    await stage.warm(entry)
    await stage.update(stage.a, entry)
    for (const node of others) {
      const dropped = async (): Promise<boolean> => (await node.peek(entry.cache, entry.id)) === undefined
      await stage.until(dropped, `The eviction did not reach ${stage.nameOf(node)}.`)
    }
    for (const node of [...others, stage.a])
      await stage.read(node, entry, [node === stage.b ? 'database' : 'L2'])
    return 'Every node dropped the old price.'
  },
}

export const overtake: Step = {
  title: 'An eviction overtakes a slow load',
  async run(stage) {
    const entry: Entry = { cache: 'prices', id: 6 }
    const old = stage.database.row(entry.id)
    const { slow } = await stage.database.whileStalled(async () => {
      const slow = stage.a.read(entry.cache, entry.id)
      await Promise.race([slow, stage.until(() => stage.queries === 1, 'The load did not start.')])
      stage.say('Node A is loading: its query has read the old row, and is slow to return.')
      await stage.update(stage.b, entry)
      return { slow }
    })
    const answer = await slow
    stage.show(stage.a, entry, answer)
    stage.expect(answer, ['database'], old)
    stage.say('That caller asked before the update. Was its old row kept?')
    for (const node of stage.fleet.nodes)
      await stage.read(node, entry, [node === stage.a ? 'database' : 'L2'])
    return 'The old row reached neither tier.'
  },
}

export const cutOff: Step = {
  title: 'A node is cut off and misses an eviction',
  needsRedis: true,
  async run(stage) {
    const entry: Entry = { cache: 'stock', id: 7 }
    const { last, fleet } = stage
    const name = stage.nameOf(last)
    await stage.warm(entry)
    fleet.link?.silence()
    try {
      stage.say(`The link between ${name} and Redis goes silent.`)
      await stage.update(stage.a, entry)
      const evicted = performance.now()
      // Until maxStaleness is over, either price is allowed.
      stage.show(last, entry, await last.read(entry.cache, entry.id))
      stage.say(`After maxStaleness (here ${showTime(MAX_STALENESS)}), ${name} no longer trusts its L1.`)
      await stage.sleep(evicted + MAX_STALENESS - performance.now())
      await stage.read(last, entry, ['database'])
    } finally {
      fleet.link?.heal()
    }
    return `With no word from Redis, ${name} stopped serving the old price in time.`
  },
}
