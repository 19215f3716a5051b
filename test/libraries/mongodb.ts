import { MongoClient } from 'mongodb'
import { KeptServer } from '../../examples/shop/launch/kept-server.ts'
import { findProgram, freePort, until } from '../rigs/index.ts'

/** mongod logs to its output, and a KeptServer reads the errors. */
const LOG_AS_ERRORS = ['/bin/sh', '-c', 'exec "$@" >&2', 'mongod']
const SMALL = ['--wiredTigerCacheSizeGB=0.25', '--oplogSize=16']

/** Starts a real MongoDB on a free loopback port, as a replica set of one, since transactions need a set. */
export async function startMongodb() {
  const mongod = findServer()
  const port = await freePort()
  const host = `127.0.0.1:${port}`
  const url = `mongodb://${host}/test?directConnection=true`
  // It may lie in a checkout that no other user can read.
  const server = new KeptServer('MongoDB', { allowRoot: true })
  const listen = ['--bind_ip=127.0.0.1', `--port=${port}`, '--nounixsocket']
  const command = [...LOG_AS_ERRORS, mongod, `--dbpath=${server.dir}`, '--replSet=tests', ...listen, ...SMALL]
  try {
    await server.launch(command, /Waiting for connections/, 'KILL')
    await makePrimary(url, host)
  } catch (error) {
    await server.stop()
    throw error
  }
  return { url, stop: () => server.stop() }
}

async function makePrimary(url: string, host: string) {
  const client = new MongoClient(url)
  const admin = client.db('admin')
  try {
    await admin.command({ replSetInitiate: { _id: 'tests', members: [{ _id: 0, host }] } })
    await until(async () => (await admin.command({ hello: 1 })).isWritablePrimary, { timeout: 60_000 })
  } finally {
    await client.close()
  }
}

function findServer(): string {
  const advice =
    'MongoDB was not found. Install it (with micromamba: node scripts/run.js --mongod mongod --version), ' +
    'or put mongod on the PATH.'
  return findProgram('mongod', advice)
}
