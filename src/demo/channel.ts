import type { EventEmitter } from 'node:events'

/** Either end of the link between a parent and its child process. */
type Peer = EventEmitter & { send?(message: object, sent: (error: Error | null) => void): unknown }

type Call = { id: number; method: string; args: unknown[] }
type Reply = { id: number; result?: unknown; error?: string }
type Methods = Record<string, (...args: unknown[]) => unknown>

/** Lets the peer call the methods of `local`, and returns a stand-in for the peer's own. */
export function openChannel<Remote extends object>(peer: Peer, local: object): Remote {
  const waiting = new Map<number, (reply: Reply) => void>()
  let lastId = 0

  const settle = (reply: Reply): void => {
    waiting.get(reply.id)?.(reply)
    waiting.delete(reply.id)
  }
  const lose = (id: number): void => settle({ id, error: 'A process of the demo has ended' })
  const answer = async ({ id, method, args }: Call): Promise<Reply> => {
    try {
      return { id, result: await (local as Methods)[method]?.(...args) }
    } catch (error) {
      return { id, error: (error as Error).message }
    }
  }
  const call = (method: string, args: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const id = ++lastId
      waiting.set(id, ({ result, error }) =>
        error === undefined ? resolve(result) : reject(new Error(error)),
      )
      peer.send?.({ id, method, args }, (error) => error && lose(id))
    })

  peer.on('message', async (message: Call | Reply) => {
    if ('method' in message) peer.send?.(await answer(message), () => {})
    else settle(message)
  })
  peer.once('disconnect', () => {
    for (const id of waiting.keys()) lose(id)
  })
  return new Proxy({} as Remote, {
    // With a `then`, the stand-in would pass for a promise.
    get: (_, method: string) => (method === 'then' ? undefined : (...args: unknown[]) => call(method, args)),
  })
}
