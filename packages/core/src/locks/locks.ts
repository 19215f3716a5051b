import type { Node } from '../node/node.ts'

export type LockOptions = object
export type HeldLock = object

export class Locks {
  constructor(_node: Node) {}
  async run<T>(
    _name: string,
    _work: (lock: HeldLock) => T | PromiseLike<T>,
    _options?: LockOptions,
  ): Promise<T> {
    throw new Error('unfinished')
  }
  async stop(): Promise<void> {}
}
