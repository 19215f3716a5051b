import { showTime } from '../../../packages/console/src/amounts.ts'
import { MAX_STALENESS } from '../node.ts'
import type { Entry, Step } from '../step.ts'

export const update: Step = {
  title: 'An update on one node reaches the others',
  async run(context) {
    const entry: Entry = { cache: 'prices', id: 3 }
    const others = context.fleet.nodes.slice(1)
    await context.warm(entry)
    await context.update(context.a, entry)
    for (const node of others) {
      const dropped = async (): Promise<boolean> => (await node.peek(entry.cache, entry.id)) === undefined
      await context.until(dropped, `The eviction did not reach ${context.nameOf(node)}.`)
    }
    for (const node of [...others, context.a])
      await context.read(node, entry, [node === context.b ? 'database' : 'L2'])
    return 'Every node dropped the old price.'
  },
}

export const overtake: Step = {
  title: 'An eviction overtakes a slow load',
  async run(context) {
    const entry: Entry = { cache: 'prices', id: 6 }
    const old = context.database.row(entry.id)
    const { slow } = await context.database.whileStalled(async () => {
      const slow = context.a.read(entry.cache, entry.id)
      await Promise.race([slow, context.until(() => context.queries === 1, 'The load did not start.')])
      context.say('Node A is loading: its query has read the old row, and is slow to return.')
      await context.update(context.b, entry)
      return { slow }
    })
    const answer = await slow
    context.show(context.a, entry, answer)
    context.expect(answer, ['database'], old)
    context.say('That caller asked before the update. Was its old row kept?')
    for (const node of context.fleet.nodes)
      await context.read(node, entry, [node === context.a ? 'database' : 'L2'])
    return 'The old row reached neither tier.'
  },
}

export const derived: Step = {
  title: 'A page goes with the price that it was built from',
  async run(context) {
    const page: Entry = { cache: 'pages', id: 8 }
    const price: Entry = { cache: 'prices', id: page.id }
    context.say(
      'Each get below asks for a page, in a cache with derived: true. Its loader reads the cached price.',
    )
    await context.read(context.a, page, ['database'])
    await context.read(context.b, page, ['L2'])
    await context.warm(page)
    context.say('The update evicts only the price. No code knows of the page.')
    await context.update(context.a, price)
    for (const node of context.fleet.nodes) {
      const dropped = async (): Promise<boolean> => (await node.peek(page.cache, page.id)) === undefined
      await context.until(dropped, `The page stayed in the L1 of ${context.nameOf(node)}.`)
    }
    for (const node of context.fleet.nodes)
      await context.read(node, page, [node === context.a ? 'database' : 'L2'])
    return 'Every node dropped the old page, and it was built again once.'
  },
}

export const cutOff: Step = {
  title: 'A node is cut off and misses an eviction',
  needsRedis: true,
  async run(context) {
    const entry: Entry = { cache: 'stock', id: 7 }
    const { last, fleet } = context
    const name = context.nameOf(last)
    await context.warm(entry)
    fleet.link?.silence()
    try {
      context.say(`The link between ${name} and Redis goes silent.`)
      await context.update(context.a, entry)
      const evicted = performance.now()
      // Until maxStaleness is over, either price is allowed.
      context.show(last, entry, await last.read(entry.cache, entry.id))
      context.say(`After maxStaleness (here ${showTime(MAX_STALENESS)}), ${name} no longer trusts its L1.`)
      await context.sleep(evicted + MAX_STALENESS - performance.now())
      await context.read(last, entry, ['database'])
    } finally {
      fleet.link?.heal()
    }
    return `With no word from Redis, ${name} stopped serving the old price in time.`
  },
}
