import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ask, note, SetupError, step, tools } from './tools.js'

const DEBIAN_PACKAGES = ['redis-server', 'redis-tools', 'libjemalloc2', 'liblzf1', 'libatomic1']

const INSTALL_COMMANDS = {
  'apt-get': 'sudo apt-get install redis-server',
  brew: 'brew install redis',
  dnf: 'sudo dnf install redis',
  zypper: 'sudo zypper install redis',
  pacman: 'sudo pacman -S valkey',
  apk: 'sudo apk add redis',
}

// `exec` keeps the process id, which tests send signals to.
const LAUNCHER = `#!/bin/sh
usr="$(dirname "$0")/../redis/usr"
for lib in "$usr"/lib/*-linux-*; do LD_LIBRARY_PATH="$lib\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"; done
export LD_LIBRARY_PATH
exec "$usr/bin/redis-server" "$@"
`

const hasRedis = () => ask('redis-server', '--version') !== undefined

/** Makes `redis-server` runnable, or throws with the command that installs it. */
export function ensureRedis() {
  if (hasRedis()) return
  if (ask('apt-get', '--version') !== undefined) {
    note('fetching redis-server into .tools/')
    try {
      unpackFromDebian()
    } catch (error) {
      if (!(error instanceof SetupError)) throw error
      note(error.message)
    }
    if (hasRedis()) return
  }
  throw new SetupError(`redis-server is not on PATH. Install it with:\n\n  ${installCommand()}\n`)
}

/** Needs no root and changes nothing in the system: apt works on lists of its own, and dpkg only unpacks. */
function unpackFromDebian() {
  const scratch = join(tools, 'apt')
  rmSync(scratch, { recursive: true, force: true })
  for (const dir of ['apt/lists/partial', 'apt/cache', 'bin'])
    mkdirSync(join(tools, dir), { recursive: true })
  const config = join(scratch, 'apt.conf')
  const settings = [
    `Dir::State::Lists "${join(scratch, 'lists')}";`,
    `Dir::Cache "${join(scratch, 'cache')}";`,
    '#clear APT::Update::Pre-Invoke;',
    '#clear APT::Update::Post-Invoke;',
    '#clear APT::Update::Post-Invoke-Success;',
  ]
  writeFileSync(config, settings.join('\n'))
  try {
    // One broken third-party source fails the update, yet leaves the lists that we need.
    ask('apt-get', '-c', config, 'update')
    step(['apt-get', '-c', config, 'download', ...DEBIAN_PACKAGES], scratch)
    for (const file of readdirSync(scratch).filter((name) => name.endsWith('.deb'))) {
      step(['dpkg', '-x', file, join(tools, 'redis')], scratch)
    }
    writeFileSync(join(tools, 'bin', 'redis-server'), LAUNCHER, { mode: 0o755 })
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

function installCommand() {
  if (process.platform === 'win32') return 'wsl --install    (then run this command inside WSL)'
  const manager = Object.keys(INSTALL_COMMANDS).find((name) => ask(name, '--version') !== undefined)
  return INSTALL_COMMANDS[manager ?? (process.platform === 'darwin' ? 'brew' : 'apt-get')]
}
