import pg from 'pg'
import { startPostgres } from '../../examples/shop/launch/postgres.ts'
import { startRedis } from '../rigs/index.ts'
import { startMongodb } from './mongodb.ts'
import { generatePrismaClient } from './prisma/generate.ts'

const TABLES = `
  CREATE TABLE product (id int PRIMARY KEY, name text NOT NULL, price numeric(30, 2) NOT NULL,
    added_at timestamptz(3) NOT NULL DEFAULT now(), warranty interval);
  CREATE TABLE member (id int PRIMARY KEY, name text NOT NULL, password_hash text NOT NULL, favourite_id int);
  INSERT INTO product VALUES (1, 'Kettle', 12345678901234567890.10, '2024-07-03T10:00Z', '2 years 1 hour');
  INSERT INTO member VALUES (1, 'Ada', 'secret', 1);`

/** Starts Redis, PostgreSQL with a product and a member, and an empty MongoDB. */
export async function startDatabases() {
  const [redis, postgres, mongo] = await Promise.all([
    startRedis(),
    startPostgres(),
    startMongodb(),
    generatePrismaClient(),
  ])
  const sql = new pg.Client(postgres.url)
  await sql.connect()
  await sql.query(TABLES)
  return {
    urls: { redis: redis.url, postgres: postgres.url, mongo: mongo.url },
    sql,
    async stop() {
      await sql.end()
      await Promise.all([redis.stop(), postgres.stop(), mongo.stop()])
    },
  }
}
