import { type Connection, Refusal } from '@tiercache/connection'
import {
  CacheError,
  type EntryPage,
  escapeName,
  type Inventory,
  type ListedEntry,
  type ServerMemory,
  type StoreContext,
} from '@tiercache/core/adapter'
import { decodeRecord, RECORD_LUA } from './record.ts'
import type { Router } from './router.ts'
import { type Numeric, numberOf, Script } from './script.ts'

const PAGE = 100
/** SCAN goes through all of Redis's keys, however few match. These bound one command, and one page. */
const MAX_COUNT = 1000
const MAX_SCANS = 25
/** SCAN's own cursor, and in a Cluster the id of the master that gave it. */
const CURSOR = /^(\d{1,20})(?:\.(\w+))?$/

/** Gives each record up to where its value starts, and the size of that value, which may be megabytes. */
const READ_HEADS: Script = new Script(`${RECORD_LUA}
local heads = {}
for index, key in ipairs(KEYS) do
  local _, _, _, _, start = inspect(key)
  heads[index] = {}
  if entry(start) then
    local length = BODY
    for _ = 1, string.byte(start, BODY) do
      local size = redis.call('GETRANGE', key, length, length + 1)
      if #size == 2 then length = length + 2 + struct.unpack('>I2', size) end
    end
    heads[index] = { redis.call('GETRANGE', key, 0, length - 1), redis.call('STRLEN', key) - length }
  end
end
return heads`)

/** Lists the entries whose keys start with `prefix`, and reads the masters' memory. */
export class RedisInventory implements Inventory {
  constructor(
    private readonly router: Router,
    private readonly context: StoreContext,
    private readonly prefix: string,
  ) {}

  async list(cache: string, prefix: string, cursor: string | undefined): Promise<EntryPage> {
    const scope = `${this.prefix}${escapeName(cache)}:`
    const pattern = `${(scope + prefix).replace(/[\\*?[\]]/g, '\\$&')}*`
    const masters = [...this.router.masters.all].sort((a, b) => (a.nodeId < b.nodeId ? -1 : 1))
    if (masters.length === 0) throw this.router.masters.cause
    let [master, position] = cursor === undefined ? [masters[0], '0'] : resume(masters, cursor)
    const names = new Set<string>()
    for (let scans = 0, scanned = 0; master && scans < MAX_SCANS && names.size < PAGE; scans++) {
      // As many as should fill the page, by the share that has matched so far.
      const needed = Math.ceil(((PAGE - names.size) * (scanned + 1)) / (names.size + 1))
      const count = Math.min(Math.max(needed, 10), MAX_COUNT)
      const reply = await send(master, 'scan', [position, 'MATCH', pattern, 'COUNT', count])
      const [next, found] = reply as [Buffer, Buffer[]]
      for (const name of found) names.add(String(name))
      scanned += count
      position = String(next)
      if (position === '0') master = masters[masters.indexOf(master) + 1]
    }
    return {
      entries: names.size === 0 ? [] : await this.#readHeads([...names], scope),
      cursor: master && (master.nodeId === '' ? position : `${position}.${master.nodeId}`),
    }
  }

  memory(): Promise<ServerMemory[]> {
    return Promise.all(this.router.masters.all.map(memoryOf))
  }

  #readHeads(all: readonly string[], scope: string): Promise<ListedEntry[]> {
    const { router } = this
    const strict = this.context.onFailover === 'invalidate' ? 1 : 0
    const read = async (names: readonly string[]): Promise<ListedEntry[]> => {
      type Heads = ([Buffer, Numeric] | [])[]
      const { reply, from } = await router.run<Heads>(READ_HEADS, names, (to) => [to.server.origin, strict])
      return names.flatMap((name, index) => {
        const [head = null, bytes = 0] = reply[index] ?? []
        const entry = decodeRecord(head, from, false)
        if (entry === undefined) return []
        const { tick, tags, expiresAt } = entry
        return { key: name.slice(scope.length), tick, tags, expiresAt, bytes: Math.max(0, numberOf(bytes)) }
      })
    }
    const clustered = router.masters.all.some(({ nodeId }) => nodeId !== '')
    return router.inSlots(all, read, !clustered && router.capabilities.crossSlotScripts)
  }
}

function resume(masters: readonly Connection[], cursor: string): [Connection, string] {
  const [, position, nodeId = ''] = CURSOR.exec(cursor) ?? []
  if (position === undefined) throw new CacheError('INVALID_ARGUMENT', 'cursor: is not one that a page gave')
  const master = masters.find((one) => one.nodeId === nodeId)
  if (master !== undefined) return [master, position]
  throw new CacheError(
    'INVALID_ARGUMENT',
    'cursor: its server is not a master now; start from the first page',
  )
}

async function memoryOf(connection: Connection): Promise<ServerMemory> {
  const server = connection.where
  const refused = { server, reachable: true, cause: 'Redis refuses INFO to this user' }
  // Asking again at each poll would fill the server's ACL log.
  if (connection.up && !connection.server.hasInfo) return refused
  try {
    const [memory, stats] = await Promise.all([
      send(connection, 'info', ['memory']),
      send(connection, 'info', ['stats']).catch(() => ''),
    ])
    const field = (name: string): string | undefined =>
      new RegExp(`^${name}:(\\S+)`, 'm').exec(`${memory}\n${stats}`)?.[1]
    const amount = (name: string): number | undefined =>
      /^\d+$/.test(field(name) ?? '') ? Number(field(name)) : undefined
    const used = amount('used_memory')
    if (used === undefined) return { ...refused, cause: "Redis's INFO does not tell its memory" }
    const [max, evictedKeys] = [amount('maxmemory') || undefined, amount('evicted_keys')]
    return { server, reachable: true, used, max, policy: field('maxmemory_policy'), evictedKeys }
  } catch (error) {
    if (error instanceof Refusal && /^(NOPERM|ERR)\b/.test(error.reply)) return refused
    return { server, reachable: false, cause: (error as Error).message }
  }
}

function send(connection: Connection, command: string, args: (string | number)[]): Promise<unknown> {
  return connection.whenUp(() => connection.send(command, args))
}
