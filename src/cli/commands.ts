import { once } from 'node:events'
import { type CacheView, hintForTags, idOfText, withHints } from '@tiercache/operator'
import { whyNoKeys } from '../../packages/console/src/facts.ts'
import { listen } from '../../packages/console/src/server.ts'
import { troublesOf } from '../../packages/console/src/troubles.ts'
import type { Flags } from './command-line.ts'
import { interruption } from './interruption.ts'
import { entryLines, evictionLines, keyLines } from './lines.ts'
import type { Session } from './session.ts'
import { cacheLines, fleetLines } from './status-lines.ts'
import { complain } from './terminal.ts'

/** Prints a result: `value` with `--json`, and else `lines`. */
type Show = (value: unknown, lines: readonly string[]) => void
type Work = (session: Session, show: Show) => Promise<void>

interface Command {
  readonly usage: string
  /** The options that it takes, besides those of all commands. */
  readonly flags: readonly (keyof Flags)[]
  /** Gives the work to do, or nothing if the operands do not fit the usage. */
  plan(operands: string[], flags: Flags): Work | undefined
}

const JSON_SWITCH = '--json-keys'

export const COMMANDS: ReadonlyMap<string, Command> = new Map<string, Command>([
  ['stats', { usage: 'stats [CACHE]', flags: [], plan: stats }],
  ['inspect', { usage: 'inspect CACHE KEY', flags: ['json-keys', 'force', 'show-values'], plan: inspect }],
  ['keys', { usage: 'keys CACHE [PREFIX]', flags: ['cursor', 'all', 'force'], plan: keys }],
  [
    'evict',
    { usage: 'evict CACHE KEY..., or evict --tag TAG', flags: ['json-keys', 'force', 'tag'], plan: evict },
  ],
  ['clear', { usage: 'clear CACHE', flags: ['force'], plan: clear }],
  [
    'console',
    { usage: 'console, with options only', flags: ['show-values', 'read-only', 'port'], plan: serve },
  ],
])

function stats([name, ...rest]: string[]): Work | undefined {
  if (rest.length > 0) return undefined
  return async (session, show) => {
    if (name === undefined) {
      await session.fleet()
      const fleet = await session.operator.status()
      return show({ ...fleet, troubles: troublesOf(fleet) }, fleetLines(fleet))
    }
    const cache = (await session.cache(name)) as CacheView
    show(cache, cacheLines(cache, await session.operator.status()))
  }
}

function keys([name, prefix = '', ...rest]: string[], flags: Flags): Work | undefined {
  if (!name || rest.length > 0) return undefined
  return async (session, show) => {
    const cache = await session.cache(name)
    let { cursor } = flags
    let found = 0
    let goOn = flags.all === true
    // The reader of a pipe, such as head, may leave early.
    if (goOn)
      process.stdout.once('error', () => {
        goOn = false
      })
    do {
      const page = await session.operator.keys(name, prefix, cursor)
      const lines = keyLines(page, found === 0)
      found += page.keys.length
      cursor = page.cursor
      if (cursor === undefined && found === 0)
        lines.push(flags.cursor ? 'No more keys.' : whyNoKeys(cache, prefix))
      if (cursor !== undefined && !flags.all)
        lines.push(`The search has not ended. Go on with --cursor ${cursor}, or --all.`)
      show(page, lines)
    } while (goOn && cursor !== undefined)
  }
}

function inspect([name, key, ...rest]: string[], flags: Flags): Work | undefined {
  if (!name || key === undefined || rest.length > 0) return undefined
  const written = { cache: name, texts: [key], json: flags['json-keys'] === true, jsonSwitch: JSON_SWITCH }
  const id = idOfText(key, written.json)
  return async (session, show) => {
    const cache = await session.cache(name)
    const found = await session.operator.inspect(name, id, flags['show-values'] === true)
    const [absent] = await withHints(session.operator, written, found.state === 'absent' ? [id] : [])
    const entry = { ...found, ...absent }
    show(entry, entryLines(entry, cache))
  }
}

function evict(operands: string[], flags: Flags): Work | undefined {
  if (flags.tag) return operands.length === 0 ? evictTags([...new Set(flags.tag)]) : undefined
  const [cache, ...texts] = operands
  if (!cache || texts.length === 0) return undefined
  const written = { cache, texts, json: flags['json-keys'] === true, jsonSwitch: JSON_SWITCH }
  const keys = [...new Set(texts.map((text) => idOfText(text, written.json)))]
  return async (session, show) => {
    await session.cache(cache)
    const ids = await confirmed('the eviction', session.operator.evict(cache, keys))
    const absent = await withHints(session.operator, written, ids)
    const result = { result: 'done', cache, keys, ...(absent.length > 0 && { absent }) }
    show(result, evictionLines(cache, keys.length, absent))
  }
}

function evictTags(tags: string[]): Work {
  return async (session, show) => {
    await session.fleet()
    await confirmed('the eviction', session.operator.evictTags(tags))
    const hint = hintForTags(tags)
    show({ result: 'done', tags, hint }, [
      `Evicted the entries tagged ${tags.join(' or ')}.`,
      ...(hint ? [hint] : []),
    ])
  }
}

function clear([cache, ...rest]: string[]): Work | undefined {
  if (!cache || rest.length > 0) return undefined
  return async (session, show) => {
    await session.cache(cache)
    await confirmed('the clear', session.operator.clear(cache))
    show({ result: 'done', cache }, [`Cleared ${cache}.`])
  }
}

function serve(operands: string[], flags: Flags): Work | undefined {
  if (operands.length > 0) return undefined
  const { port = '0', 'read-only': readOnly, 'show-values': showValues } = flags
  if (!/^\d+$/.test(port) || Number(port) > 65_535) throw new Error('--port: expected a number up to 65535')
  return async (session, show) => {
    const { namespace, nodes } = await session.operator.fleet()
    // Nodes may be yet to start, and the page is a good place to wait for them.
    if (nodes.length === 0) complain(await session.describeNamespaces())
    const { url, close } = await listen(session.operator, { port: Number(port), readOnly, showValues })
    const interrupted = once(interruption(), 'abort')
    show({ url }, [`The console of ${namespace} runs until Ctrl-C. Open:`, `  ${url}`])
    await interrupted
    await close()
  }
}

function confirmed<T>(what: string, write: Promise<T>): Promise<T> {
  return write.catch(({ message }) => {
    throw new Error(`${what} was not confirmed: ${message}`)
  })
}
