// The program of one node. It does what its parent asks, and ends with it.
import type { ManagerOptions } from '@tiercache/core'
import { createCacheManager } from '../index.ts'
import { openChannel } from './channel.ts'
import type { Database } from './database.ts'
import { type Node, startNode } from './node.ts'

/** A node in a process of its own. It has its other methods once `start` has resolved. */
export interface NodeProcess extends Node {
  start(redis: string, options: ManagerOptions): Promise<void>
}

const node: Partial<NodeProcess> = {
  async start(redis, options) {
    Object.assign(node, await startNode(createCacheManager({ ...options, redis }), database))
  },
}
const database = openChannel<Pick<Database, 'query'>>(process, node)

process.once('disconnect', () => process.exit())
