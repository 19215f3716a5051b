import { parseArgs } from 'node:util'
import { CacheError } from '@tiercache/core'
import { parseDuration } from '@tiercache/core/adapter'

const MAX_NODES = 12

export const HELP = `Usage: tiercache demo [options]

Starts several nodes in front of one slow database, shows step by step what the
cache does, and checks it. The exit code is 1 if a step is wrong.

Options:
  --nodes N        How many node processes, 2 to ${MAX_NODES}. Default 3.
  --l1-ttl TIME    How long a node keeps an entry in memory. Default 1s.
  --l2-ttl TIME    How long Redis keeps an entry. Default 2s.
                   Both apply to steps 1 and 2. Try 500ms, 3s or 10min.
  --redis URL      Use this Redis, under a namespace that is removed at the end.
                   Default: REDIS_URL, else a private redis-server. Without any,
                   or given "memory", all nodes run in this process.
  --watch          After the steps, keep the nodes running under traffic, with
                   the console to look at, until Ctrl-C.
  -h, --help       Show this text.
`

/** The demo's command line, checked. Times are milliseconds. */
export interface Flags {
  readonly nodes: number
  readonly l1Ttl: number
  readonly l2Ttl: number
  /** A URL, `'memory'`, or nothing. */
  readonly redis: string | undefined
  readonly watch: boolean
  readonly help: boolean
}

/** Throws an error that names the flag if one is unknown or impossible. */
export function parseFlags(args: string[]): Flags {
  const { values, positionals } = parseArgs({
    args,
    // Refused below, without the echo that would show a URL's password.
    allowPositionals: true,
    options: {
      nodes: { type: 'string', default: '3' },
      'l1-ttl': { type: 'string', default: '1s' },
      'l2-ttl': { type: 'string', default: '2s' },
      redis: { type: 'string' },
      watch: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h', default: false },
    },
  })
  if (positionals.length > 0) throw invalid('The demo takes only options, as in --nodes 5')
  const nodes = /^\d+$/.test(values.nodes) ? Number(values.nodes) : 0
  if (nodes < 2 || nodes > MAX_NODES) throw invalid(`--nodes: give a whole number from 2 to ${MAX_NODES}`)
  const redis = values.redis ?? (process.env.REDIS_URL || undefined)
  if (!values.help && redis !== undefined && redis !== 'memory' && !isRedisUrl(redis)) {
    const source = values.redis === undefined ? 'REDIS_URL' : '--redis'
    throw invalid(`${source}: give a URL such as redis://localhost:6379, or "memory"`)
  }
  return {
    nodes,
    l1Ttl: parseDuration(values['l1-ttl'], '--l1-ttl'),
    l2Ttl: parseDuration(values['l2-ttl'], '--l2-ttl'),
    redis,
    watch: values.watch,
    help: values.help,
  }
}

function isRedisUrl(text: string): boolean {
  return /^rediss?:\/\/[^/]/.test(text) && URL.canParse(text)
}

function invalid(message: string): CacheError {
  return new CacheError('INVALID_ARGUMENT', message)
}
