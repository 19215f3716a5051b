import { mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fromCondaForge } from './conda-forge.js'
import { ask, tools } from './tools.js'

/** Makes `mongod` runnable, or throws with how to install it. Debian has no package of it. */
export function ensureMongod() {
  if (ask('mongod', '--version') !== undefined) return
  const otherwise = "Install micromamba, or put MongoDB's mongod on PATH."
  const mongod = fromCondaForge({ program: 'mongod', name: 'mongodb', major: 8, otherwise })
  // Only this one goes on PATH: beside it lie programs that would hide the system's, such as openssl.
  const bin = join(tools, 'bin')
  mkdirSync(bin, { recursive: true })
  rmSync(join(bin, 'mongod'), { force: true })
  symlinkSync(relative(bin, mongod), join(bin, 'mongod'))
}
