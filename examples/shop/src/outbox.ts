import { setTimeout as sleep } from 'node:timers/promises'
import type { Cache, CacheManager, WriteResult } from 'tiercache'
import type { Database } from './database.ts'

const BATCH = 500
const POLL_EVERY = 200

interface Change {
  readonly id: string
  readonly table_name: string
  readonly row_id: string | null
}

/** For each table whose rows are cached by id, that cache. */
export type RowCaches = ReadonlyMap<string, Pick<Cache, 'evictMany' | 'clear'>>

/** Turns the records of the outbox into evictions. Every node runs one, and each record goes to one of them. */
export class Outbox {
  readonly #db: Database
  readonly #manager: CacheManager
  readonly #rowCaches: RowCaches

  constructor(db: Database, manager: CacheManager, rowCaches: RowCaches) {
    this.#db = db
    this.#manager = manager
    this.#rowCaches = rowCaches
  }

  /** Runs until `signal` is aborted. It never rejects. */
  async run(signal: AbortSignal): Promise<void> {
    let failing = false
    while (!signal.aborted) {
      let delivered = 0
      try {
        delivered = await this.#deliver()
        failing = false
      } catch (error) {
        if (!failing) console.error(`The outbox cannot be read: ${error}`)
        failing = true
      }
      if (delivered < BATCH) await sleep(POLL_EVERY)
    }
  }

  /** This is the database's transaction alone: inside `manager.transaction`, no eviction is ever `'done'`. */
  #deliver(): Promise<number> {
    return this.#db.transaction(async (query) => {
      // Ids do not commit in order, so there is no position to remember: whatever is there is due.
      const sql = 'SELECT * FROM outbox ORDER BY id LIMIT $1 FOR UPDATE SKIP LOCKED'
      const changes = await query<Change>(sql, [BATCH])
      if (changes.length === 0) return 0
      // A queued eviction would die with this process. The records stay, for any node to try again.
      if ((await this.#evict(changes)).includes('queued')) return 0
      await query('DELETE FROM outbox WHERE id = ANY($1)', [changes.map(({ id }) => id)])
      return changes.length
    })
  }

  #evict(changes: readonly Change[]): Promise<WriteResult[]> {
    const evictions = [this.#manager.evictTags(new Set(changes.map((change) => change.table_name)))]
    for (const [table, cache] of this.#rowCaches) {
      const ids = changes.filter((change) => change.table_name === table).map((change) => change.row_id)
      evictions.push(ids.every((id) => id !== null) ? cache.evictMany(ids) : cache.clear())
    }
    return Promise.all(evictions)
  }
}
