import { execFileSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { KeptServer } from '../../examples/shop/launch/kept-server.ts'
import { freePort } from '../../src/demo/redis-server.ts'
import { findProgram } from '../rigs/program.ts'

/** The path of a MySQL server, to run the tests on that instead. Debian's releases have only MariaDB. */
export const MYSQLD = process.env.MYSQLD

const SHARED = ['/usr/share/mariadb', '/usr/share/mysql']
const SMALL = ['--innodb-buffer-pool-size=64M', '--performance-schema=OFF', '--skip-name-resolve']
const FLAVOUR = MYSQLD
  ? ['--gtid-mode=ON', '--enforce-gtid-consistency=ON', '--mysqlx=OFF', '--secure-file-priv=NULL']
  : ['--innodb-log-file-size=32M']
const FOR_FOLLOWING = ['--log-bin=binlog', '--binlog-format=ROW', '--server-id=1']
const UNSYNCED = ['--innodb-flush-log-at-trx-commit=2', '--sync-binlog=0']

/** Starts a real MariaDB on a free loopback port. `args` override its defaults. */
export async function startMariadb(args: string[] = []) {
  const server = new KeptServer('MariaDB')
  const password = randomBytes(16).toString('hex')
  const port = await freePort()
  const base = [MYSQLD ?? findServer(), '--no-defaults', `--datadir=${server.dir}/data`, ...SMALL, ...FLAVOUR]
  const listen = ['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${server.dir}/socket`]
  const account = `--init-file=${server.dir}/account.sql`
  const launch = (args: string[]) =>
    server.launch(
      [...base, ...listen, account, ...FOR_FOLLOWING, ...UNSYNCED, ...args],
      /ready for connections/,
      'KILL',
    )
  try {
    initialise(server, base)
    const statements = [
      'SET sql_log_bin = 0;',
      `CREATE USER IF NOT EXISTS admin IDENTIFIED BY '${password}';`,
      'GRANT ALL ON *.* TO admin WITH GRANT OPTION;',
    ]
    writeFileSync(join(server.dir, 'account.sql'), statements.join('\n'), { mode: 0o644 })
    await launch(args)
  } catch (error) {
    await server.stop()
    throw error
  }
  return {
    url: `mysql://admin:${password}@127.0.0.1:${port}/mysql`,
    async restart({ crash = false, args: others = args } = {}) {
      await server.halt(crash ? 'KILL' : 'TERM')
      await launch(others)
    },
    stop: () => server.stop(),
  }
}

/** `mariadb-install-db` needs programs that the package `mariadb-server-core` lacks. */
function initialise({ options }: KeptServer, [program = '', ...args]: string[]) {
  const quiet = { ...options, stdio: 'pipe' } as const
  if (MYSQLD) return execFileSync(program, [...args, '--initialize-insecure'], quiet)
  const [tables] = SHARED.filter(existsSync).flatMap((dir) =>
    readdirSync(dir).flatMap((file) => (file.endsWith('_system_tables.sql') ? join(dir, file) : [])),
  )
  if (tables === undefined) throw new Error(`MariaDB's system tables are not in ${SHARED.join(' or ')}`)
  execFileSync('mkdir', ['data'], quiet)
  const input = `CREATE DATABASE mysql;\nUSE mysql;\n${readFileSync(tables, 'utf8')}`
  return execFileSync(program, [...args, '--bootstrap'], { ...quiet, input })
}

function findServer(): string {
  const advice =
    'MariaDB was not found. Install it (apt install mariadb-server-core), or put mariadbd on the PATH.'
  return findProgram('mariadbd', advice, ['/usr/sbin'])
}
