import { setTimeout as sleep } from 'node:timers/promises'
import type { ProxyRig, RedisRig } from '../rigs/index.ts'
import type { SoakNode } from './soak-node.ts'

/** Strikes, and after about `ms` mends what it broke. */
export type Fault<Victim> = (victim: Victim, ms: number) => Promise<unknown>

const REDIS_TIMEOUT = 1000

function onLinks(strike: (link: ProxyRig) => void): Fault<SoakNode> {
  return async ({ links }, ms) => {
    for (const link of links) strike(link)
    await sleep(ms)
    for (const link of links) link.heal()
  }
}

function whileSet(name: string, value: string): Fault<RedisRig> {
  return async ({ client }, ms) => {
    await client.config('SET', name, value)
    await sleep(ms)
    await client.config('SET', name, '0')
  }
}

export const NODE_FAULTS: Record<string, Fault<SoakNode>> = {
  'cut link': onLinks((link) => link.cut()),
  'silent link': onLinks((link) => link.silence()),
  'lost replies': onLinks((link) => link.silence({ direction: 'replies' })),
  'cut subscriber': onLinks((link) => link.cut({ only: 'subscribers' })),
  'silent subscriber': onLinks((link) => link.silence({ only: 'subscribers' })),
  'slow replies': onLinks((link) => link.delay(0.4 * REDIS_TIMEOUT)),
  async 'late requests'({ links }, ms) {
    const held = links.map((link) => link.hold({ only: 'commands' }))
    await sleep(ms)
    await Promise.all(held.map(({ release }) => release()))
  },
  async paused(node, ms) {
    node.signal('SIGSTOP')
    await sleep(ms)
    node.signal('SIGCONT')
  },
}

/** For one node only, so that the others live long enough to show a leak. */
export const KILLED: Fault<SoakNode> = async (node, ms) => {
  await node.kill()
  // Its last put may land until its deadline, and would race with those of its successor.
  await sleep(Math.max(ms, REDIS_TIMEOUT))
  await node.start()
}

export const SERVER_FAULTS: Record<string, Fault<RedisRig>> = {
  async hung(server, ms) {
    server.pause()
    await sleep(ms)
    server.resume()
  },
  async 'restarted empty'(server, ms) {
    await server.kill()
    await sleep(ms)
    await server.restart()
  },
  async 'restarted from an older snapshot'(server, ms) {
    await server.client.save()
    await sleep(ms)
    await server.kill()
    await server.restart({ keepData: true })
  },
  FLUSHALL: ({ client }) => client.flushall(),
  'SCRIPT FLUSH': ({ client }) => client.script('FLUSH'),
  'subscribers dropped': ({ client }) => client.client('KILL', 'TYPE', 'pubsub'),
  full: whileSet('maxmemory', '1'),
  'read-only': whileSet('min-replicas-to-write', '2'),
}
