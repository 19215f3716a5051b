import { readFileSync } from 'node:fs'
import { createCacheManager } from 'tiercache'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { type Postgres, startPostgres } from '../../examples/shop/launch/postgres.ts'
import { Database } from '../../examples/shop/src/database.ts'

let postgres: Postgres
let db: Database
beforeAll(async () => {
  postgres = await startPostgres()
  db = new Database(postgres.url)
})
afterAll(async () => {
  await db.close()
  await postgres.stop()
})

/** The statement of a docs page that starts with these words. */
function statement(page: string, start: string) {
  const text = readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), 'utf8')
  return new RegExp(`${start}[^\`]+`).exec(text)[0]
}

function newManager() {
  const manager = createCacheManager()
  onTestFinished(async () => void (await manager.close()))
  return manager
}

test("the writers page's SQL writes and deletes batches, and refuses an older version", async () => {
  await db.query(statement('writers', 'CREATE TABLE'))
  const run = (start: string, fields: string[]) => (changes) =>
    db.query(
      statement('writers', start),
      fields.map((field) => changes.map((change) => change[field])),
    )
  const writer = {
    write: run('INSERT INTO', ['key', 'value', 'version']),
    delete: run('DELETE FROM', ['key', 'version']),
  }
  const prices = newManager().getCache('prices', { writer })
  await prices.putMany(Object.entries({ tea: 450, coffee: 500 }))
  await prices.put('tea', 475)
  await prices.deleteFromSource('coffee')
  const [{ version }] = await db.query('SELECT version FROM prices')
  const late = [{ key: 'tea', value: 1, version: Number(version) - 1 }]
  await writer.write(late)
  await writer.delete(late)
  expect(await db.query('SELECT sku, cents FROM prices')).toEqual([{ sku: 'tea', cents: 475 }])
})

test("the locks page's SQL lets a holder write twice, and refuses an earlier one", async () => {
  await db.query(statement('locks', 'CREATE TABLE'))
  await db.query('INSERT INTO reports (id) VALUES (1)')
  const save = (body: string, fence: number) => db.query(statement('locks', 'UPDATE'), [body, fence, 1])
  const manager = newManager()
  const earlier = await manager.lock('report', ({ fence }) => fence)
  await manager.lock('report', ({ fence }) => save('draft', fence).then(() => save('final', fence)))
  await save('late', earlier)
  expect(await db.query('SELECT body FROM reports')).toEqual([{ body: 'final' }])
})
