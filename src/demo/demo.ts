import { randomBytes } from 'node:crypto'
import { constants } from 'node:os'
import { openBackend } from './backend.ts'
import { Cleanup } from './cleanup.ts'
import { Database, QUERY_TIME } from './database.ts'
import { type Flags, HELP, parseFlags } from './flags.ts'
import { startEmbedded, startProcesses } from './fleet.ts'
import { managerOptions } from './node.ts'
import { Screen, showTime } from './screen.ts'
import type { Scene } from './stage.ts'
import { tour } from './tour.ts'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Runs `tiercache demo` with the arguments after its name, and returns the exit code. */
export async function runDemo(args: string[]): Promise<number> {
  const errors = new Screen(process.stderr)
  const complain = (error: unknown): void => errors.paragraph((error as Error).message, 'tiercache demo: ')
  let flags: Flags
  try {
    flags = parseFlags(args)
  } catch (error) {
    complain(error)
    errors.line('See tiercache demo --help.')
    return 2
  }
  if (flags.help) {
    process.stdout.write(HELP)
    return 0
  }

  const signal = interruption()
  const cleanup = new Cleanup()
  let code = 1
  try {
    const scene = await setUp(flags, cleanup)
    if (await tour(scene, signal)) code = 0
  } catch (error) {
    if (signal.aborted) code = signal.reason
    else complain(error)
  }
  const leftovers = await cleanup.run()
  for (const error of leftovers) complain(error)
  return leftovers.length > 0 ? 1 : code
}

/** Aborts on Ctrl-C and its kin, or when the reader of a pipe leaves. The reason is the exit code. */
function interruption(): AbortSignal {
  const controller = new AbortController()
  // These stay on: one Ctrl-C arrives several times, through npm, and must not cut the clean-up short.
  for (const name of SIGNALS) process.on(name, () => controller.abort(128 + constants.signals[name]))
  process.stdout.on('error', () => controller.abort(141))
  return controller.signal
}

async function setUp(flags: Flags, cleanup: Cleanup): Promise<Scene> {
  const screen = new Screen(process.stdout)
  const database = new Database()
  const namespace = `tiercache-demo-${randomBytes(4).toString('hex')}`
  const { url, description } = await openBackend(flags.redis, namespace, cleanup)

  const nodes = `${flags.nodes} ${url ? 'node processes' : 'nodes'}`
  screen.paragraph(`tiercache demo: ${nodes} in front of one slow database`, '', 'bold')
  screen.paragraph(description)
  screen.paragraph(
    `L1 is a node's own memory (TTL ${showTime(flags.l1Ttl)}). L2 is shared (TTL ${showTime(flags.l2Ttl)}).`,
  )
  screen.paragraph(`A query takes ${showTime(QUERY_TIME)}.`)

  const plan = { size: flags.nodes, options: managerOptions(namespace, flags), database, cleanup }
  const fleet = await (url ? startProcesses(url, plan) : startEmbedded(plan))
  return { fleet, database, flags, screen }
}
