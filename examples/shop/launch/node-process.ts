import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import type { Readable } from 'node:stream'

const HOME = join(import.meta.dirname, '..')

/** A node of the shop, in a process of its own. */
export interface NodeProcess {
  readonly url: string
  readonly child: ChildProcess
  /** Sends the signal, and gives the exit code once the node has ended. */
  stop(signal?: NodeJS.Signals): Promise<number | null>
}

/** Starts a node, and resolves once it listens. It does not outlive this process. */
export async function startNode(settings: {
  database: string
  redis: string
  port: number
}): Promise<NodeProcess> {
  const child = fork(join(HOME, 'src/main.ts'), {
    cwd: HOME,
    execArgv: ['--import', 'tsx', '--import', './launch/follow-parent.ts'],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    env: {
      ...process.env,
      TSX_TSCONFIG_PATH: join(HOME, 'tsconfig.json'),
      DATABASE_URL: settings.database,
      REDIS_URL: settings.redis,
      HOST: '127.0.0.1',
      PORT: `${settings.port}`,
    },
  })
  const ended = once(child, 'exit')
  const stop = async (signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> => {
    child.kill(signal)
    return (await ended)[0]
  }
  for await (const line of createInterface(child.stdout as Readable)) {
    const url = /^Listening on (\S+)/.exec(line)?.[1]
    if (url !== undefined) return { url, child, stop }
  }
  throw new Error(
    `The node for port ${settings.port} did not start. If that port is taken, set PORT to another.`,
  )
}
