// Sets up what a command needs, then runs it:
//
//   node scripts/run.js [--redis | --try-redis] [--build] [--pnpm] [--peers] [--node22] [--wrk] [--mongod]
//     COMMAND [ARGUMENTS...]
//
// With --node22, the command finds the path of a Node.js 22 or later in NODE22.
// Dependencies are always installed. These scripts are plain JavaScript because they run before any is.
import { spawn } from 'node:child_process'
import { constants } from 'node:os'
import { ensureBuild } from './setup/build.js'
import { ensureDependencies, ensurePeers, ensurePnpm } from './setup/dependencies.js'
import { ensureMongod } from './setup/mongod.js'
import { findNode22 } from './setup/node22.js'
import { ensureRedis } from './setup/redis.js'
import { forShell, note, root, SetupError, useLocalTools } from './setup/tools.js'
import { ensureWrk } from './setup/wrk.js'

const words = process.argv.slice(2)
const firstWord = words.findIndex((word) => !word.startsWith('--'))
const needs = words.splice(0, firstWord)

try {
  useLocalTools()
  ensureDependencies()
  if (needs.includes('--pnpm')) ensurePnpm()
  if (needs.includes('--peers')) ensurePeers('bench')
  if (needs.includes('--node22')) {
    process.env.NODE22 = findNode22()
    ensurePeers('bench/node22')
  }
  if (needs.includes('--wrk')) ensureWrk()
  if (needs.includes('--mongod')) ensureMongod()
  if (needs.includes('--build')) ensureBuild()
  if (needs.includes('--redis')) ensureRedis()
  if (needs.includes('--try-redis')) tryRedis()
} catch (error) {
  if (!(error instanceof SetupError)) throw error
  note(error.message)
  process.exit(1)
}

const child = spawn(...forShell(words, { cwd: root, stdio: 'inherit' }))
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]))
child.on('error', (error) => {
  note(`Cannot run ${words[0]}: ${error.message}`)
  process.exit(1)
})

/** For the demo, which can use a Redis that it is given, or none. */
function tryRedis() {
  if (process.env.REDIS_URL || words.some((word) => /^(--redis(=|$)|--help$|-h$)/.test(word))) return
  try {
    ensureRedis()
  } catch (error) {
    if (!(error instanceof SetupError)) throw error
    note(error.message)
  }
}
