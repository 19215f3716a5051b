import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { PrismaPg } from '@prisma/adapter-pg'
import { Cache as DrizzleCache } from 'drizzle-orm/cache/core'
import { drizzle } from 'drizzle-orm/node-postgres'
import { pgTable, text } from 'drizzle-orm/pg-core'
import { Kysely, PostgresDialect } from 'kysely'
import mongoose from 'mongoose'
import pg from 'pg'
import { createCacheManager } from 'tiercache'
import { DataSource } from 'typeorm'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { gate, until } from '../rigs/index.ts'
import { startDatabases } from './databases.ts'
import type * as Generated from './prisma/dist/client.ts'
import { extractRecipes, importRecipe, RECIPES } from './recipes.ts'

// By price the order is Toaster, Kettle, Whisk, and by name it is Kettle, Toaster, Whisk.
const ROWS = [
  { name: 'Kettle', price: '20.50' },
  { name: 'Toaster', price: '10.50' },
  { name: 'Whisk', price: '20.50' },
]
const OBJECT_IDS = ROWS.map(() => new mongoose.Types.ObjectId())

let databases: Awaited<ReturnType<typeof startDatabases>>
let pool: pg.Pool
let mongo: mongoose.Connection
let prisma: Generated.PrismaClient
let Prisma: typeof Generated.Prisma

beforeAll(async () => {
  databases = await startDatabases()
  extractRecipes()
  pool = new pg.Pool({ connectionString: databases.urls.postgres })
  mongo = await mongoose.createConnection(databases.urls.mongo).asPromise()
  const generated = await import('./prisma/dist/client.ts')
  prisma = new generated.PrismaClient({ adapter: new PrismaPg(pool) })
  Prisma = generated.Prisma
}, 180_000)

afterAll(async () => {
  await Promise.all([pool?.end(), mongo?.close()])
  await databases?.stop()
})

beforeEach(async () => {
  await pool.query('TRUNCATE product')
  await mongo.collection('products').deleteMany({})
  for (const [index, { name, price }] of ROWS.entries()) {
    await pool.query('INSERT INTO product VALUES ($1, $2, $3)', [index + 1, name, price])
    await mongo
      .collection('products')
      .insertOne({ _id: OBJECT_IDS[index], name, price: new mongoose.Types.Decimal128(price) })
  }
})

/** What gives a recipe's functions for a manager. */
const LIBRARIES = {
  async drizzle() {
    const { products } = await importRecipe('drizzle')
    return (manager) => products(drizzle(pool), manager)
  },
  async kysely() {
    const { products } = await importRecipe('kysely')
    return (manager) => products(new Kysely({ dialect: new PostgresDialect({ pool }) }), manager)
  },
  async prisma() {
    const { products } = await importRecipe('prisma')
    return (manager) => products(prisma, manager)
  },
  async 'prisma-extension'() {
    const { withCache } = await importRecipe('prisma-extension')
    return (manager) => {
      const db = withCache(prisma, manager)
      return {
        db,
        find: async (id, tx = db) => tx.product.findUnique({ where: { id } }),
        list: async (order, tx = db) =>
          tx.product.findMany({ orderBy: order.map((column) => ({ [column]: 'asc' })) }),
        rename: async (id, name, tx = db) => tx.product.update({ where: { id }, data: { name } }),
        transaction: (work) => db.$transaction(work, { timeout: 60_000 }),
      }
    }
  },
  async typeorm() {
    const { products, Product } = await importRecipe('typeorm')
    const db = await new DataSource({
      type: 'postgres',
      url: databases.urls.postgres,
      entities: [Product],
    }).initialize()
    onTestFinished(() => db.destroy())
    return (manager) => products(db, manager)
  },
  async mongoose() {
    const { products } = await importRecipe('mongoose')
    return (manager) => products(mongo, manager)
  },
}

/** A recipe on two nodes, and how many loads they have run. */
async function twoNodes(library: string) {
  const productsOf = await LIBRARIES[library]()
  const [namespace, loads, problems] = [crypto.randomUUID(), vi.fn(), vi.fn()]
  const start = async () => {
    const manager = createCacheManager({ redis: databases.urls.redis, namespace, logger: { warn: problems } })
    onTestFinished(() => manager.close())
    manager.on('load', loads)
    await manager.ready()
    return productsOf(manager)
  }
  const [a, b] = await Promise.all([start(), start()])
  onTestFinished(() => expect(problems).not.toHaveBeenCalled())
  return { a, b, loads }
}

/** `lockProducts` gives what unlocks them, and `writeIsBlocked` resolves once a write waits for that. */
const POSTGRES_LOCKS = {
  async lockProducts() {
    await databases.sql.query('BEGIN; SELECT FROM product FOR UPDATE')
    return () => databases.sql.query('COMMIT')
  },
  writeIsBlocked: () =>
    until(async () => (await pool.query('SELECT FROM pg_locks WHERE NOT granted')).rowCount > 0),
}

/** MongoDB retries a write for as long as an open transaction has changed its document. */
const MONGODB_LOCKS = {
  async lockProducts() {
    const session = await mongo.startSession()
    onTestFinished(() => session.endSession())
    session.startTransaction()
    await mongo.collection('products').updateMany({}, { $set: { locked: true } }, { session })
    return () => session.abortTransaction()
  },
  writeIsBlocked: () =>
    until(async () => {
      const conflicting = { currentOp: 1, op: 'update', writeConflicts: { $gt: 0 } }
      return (await mongo.db.admin().command(conflicting)).inprog.length > 0
    }),
}

test('the recipes compile under strict TypeScript, against the real libraries', { timeout: 300_000 }, () => {
  const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js')
  expect(spawnSync(process.execPath, [tsc, '-p', RECIPES], { encoding: 'utf8' })).toMatchObject({
    stdout: '',
    status: 0,
  })
})

describe.each(Object.keys(LIBRARIES))('the recipe for %s', (library) => {
  const [kettle, unknown] = library === 'mongoose' ? [OBJECT_IDS[0], new mongoose.Types.ObjectId()] : [1, 9]
  const locks = library === 'mongoose' ? MONGODB_LOCKS : POSTGRES_LOCKS
  const names = async (products, order, tx?) =>
    (await products.list(order, tx)).map(({ name }) => name).join()
  const seenBy = async (products, tx?) => [
    (await products.find(kettle, tx)).name,
    await names(products, ['name'], tx),
  ]
  const OLD = ['Kettle', 'Kettle,Toaster,Whisk']
  const NEW = ['Urn', 'Toaster,Urn,Whisk']
  const comesToSee = (products, expected) =>
    vi.waitFor(async () => expect(await seenBy(products)).toEqual(expected), 10_000)

  test('loads a row once for both nodes, and an absent one too', async () => {
    const { a, b, loads } = await twoNodes(library)
    for (const products of [a, b, a]) {
      const { name, price } = await products.find(kettle)
      expect([name, Number(String(price)), await products.find(unknown)]).toEqual(['Kettle', 20.5, null])
    }
    expect(loads).toHaveBeenCalledTimes(2)
  })

  test('caches two orders of the same columns apart', async () => {
    const { a, b, loads } = await twoNodes(library)
    for (const products of [a, b]) {
      expect(await names(products, ['price', 'name'])).toBe('Toaster,Kettle,Whisk')
      expect(await names(products, ['name', 'price'])).toBe('Kettle,Toaster,Whisk')
    }
    expect(loads).toHaveBeenCalledTimes(2)
  })

  test('evicts the row and the queries after a write', async () => {
    const { a, b } = await twoNodes(library)
    expect([await seenBy(a), await seenBy(b)]).toEqual([OLD, OLD])
    await a.rename(kettle, 'Urn')
    expect(await seenBy(a)).toEqual(NEW)
    await comesToSee(b, NEW)
  })

  test('evicts after the commit what others read during the transaction', async () => {
    const { a, b } = await twoNodes(library)
    const [written, read] = [gate(), gate()]
    const committed = a.transaction(async (tx) => {
      await a.rename(kettle, 'Urn', tx)
      written.open()
      await read
    })
    await Promise.race([written, committed])
    expect([await seenBy(a), await seenBy(b)]).toEqual([OLD, OLD])
    read.open()
    await committed
    expect(await seenBy(a)).toEqual(NEW)
    await comesToSee(b, NEW)
  })

  test.each(['cold', 'warm'])(
    'shows the rows of a rolled-back transaction to nobody else, from a %s cache',
    async (state) => {
      const { a, b } = await twoNodes(library)
      if (state === 'warm') await seenBy(a)
      const [written, read] = [gate<string[]>(), gate()]
      const rolledBack = a.transaction(async (tx) => {
        await a.rename(kettle, 'Urn', tx)
        written.open(await seenBy(a, tx))
        await read
        throw new Error('Out of stock')
      })
      expect(await Promise.race([written, rolledBack])).toEqual(NEW)
      const meanwhile = [await seenBy(a), await seenBy(b)]
      read.open()
      await expect(rolledBack).rejects.toThrow('Out of stock')
      expect([...meanwhile, await seenBy(a), await seenBy(b)]).toEqual([OLD, OLD, OLD, OLD])
    },
  )

  test('evicts what was read while the write was still running', async () => {
    const { a, b } = await twoNodes(library)
    const unlock = await locks.lockProducts()
    const renamed = a.rename(kettle, 'Urn')
    await locks.writeIsBlocked()
    const meanwhile = [await seenBy(a), await seenBy(b)]
    await unlock()
    await renamed
    expect([...meanwhile, await seenBy(a)]).toEqual([OLD, OLD, NEW])
    await comesToSee(b, NEW)
  })
})

test('the recipe for mongoose evicts after a transaction that the driver ran again for a write conflict', async () => {
  const { a, b } = await twoNodes('mongoose')
  const [kettle] = OBJECT_IDS
  const seenBy = async (products) => (await products.find(kettle)).name
  const [written, read] = [gate(), gate()]
  const unlock = await MONGODB_LOCKS.lockProducts()
  let attempts = 0
  const committed = a.transaction(async (session) => {
    if (++attempts === 2) await unlock()
    await a.rename(kettle, 'Urn', session)
    written.open()
    await read
  })
  await Promise.race([written, committed])
  const meanwhile = [await seenBy(a), await seenBy(b)]
  read.open()
  await committed
  expect(attempts).toBe(2)
  expect(meanwhile).toEqual(['Kettle', 'Kettle'])
  expect(await seenBy(a)).toBe('Urn')
  await until(async () => (await seenBy(b)) === 'Urn')
})

describe("Prisma's extension", () => {
  test('keeps queries apart that differ only in a Decimal, or far down a list', async () => {
    const { db } = (await twoNodes('prisma-extension')).a
    const count = (where) => db.product.count({ where })
    const absent = Array.from({ length: 200 }, (_, index) => 100 + index)
    expect([
      await count({ price: new Prisma.Decimal('20.5') }),
      await count({ price: new Prisma.Decimal('10.5') }),
    ]).toEqual([2, 1])
    expect([
      await count({ id: { in: [...absent, 1] } }),
      await count({ id: { in: [...absent, 9] } }),
    ]).toEqual([1, 0])
  })

  test('has the conditions of an earlier extension in its key', async () => {
    const { withCache } = await importRecipe('prisma-extension')
    const manager = createCacheManager({ redis: 'memory' })
    onTestFinished(() => manager.close())
    let name = 'Kettle'
    const filtered = prisma.$extends({
      query: { product: { findFirst: ({ args, query }) => query({ ...args, where: { name } }) } },
    })
    const db = withCache(filtered, manager)
    expect((await db.product.findFirst()).name).toBe('Kettle')
    name = 'Whisk'
    expect((await db.product.findFirst()).name).toBe('Whisk')
  })

  test('keeps a relation apart from the row that holds it, and evicts it after a nested write', async () => {
    const { db } = (await twoNodes('prisma-extension')).a
    const where = { id: 1 }
    for (const name of ['Kettle', 'Urn']) {
      expect(await db.member.findUnique({ where }).favourite()).toMatchObject({ name })
      expect(await db.member.findUnique({ where, select: { favourite: true } })).toMatchObject({
        favourite: { name },
      })
      expect(await db.product.findUnique({ where })).toMatchObject({ name })
      await db.member.update({ where, data: { favourite: { update: { name: 'Urn' } } } })
    }
  })

  test('refuses a transaction that is given as a list', async () => {
    const { db } = (await twoNodes('prisma-extension')).a
    expect(() => db.$transaction([db.product.count()])).toThrow('Give $transaction a function')
  })
})

test("Drizzle calls its own cache's onMutate while the write is still running", async () => {
  const onMutate = vi.fn(async () => {})
  const cache = Object.assign(Object.create(DrizzleCache.prototype), { strategy: () => 'explicit', onMutate })
  const unlock = await POSTGRES_LOCKS.lockProducts()
  const renamed = drizzle(pool, { cache })
    .update(pgTable('product', { name: text() }))
    .set({ name: 'Urn' })
    .execute()
  await POSTGRES_LOCKS.writeIsBlocked()
  const calls = onMutate.mock.calls.length
  await unlock()
  await renamed
  expect(calls).toBe(1)
})
