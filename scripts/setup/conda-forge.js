import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { ask, note, SetupError, step, tools } from './tools.js'

/**
 * The path of a program from a conda-forge package, which micromamba installs in `.tools/` unless it is there.
 * Where there is no micromamba, it throws with `otherwise`: what the user can do instead.
 */
export function fromCondaForge({ program, name, major, otherwise }) {
  const prefix = join(tools, `${name}-${major}`)
  const path = join(prefix, 'bin', program)
  if (ask(path, '--version') !== undefined) return path
  if (ask('micromamba', '--version') === undefined)
    throw new SetupError(
      `${name} ${major} is missing, and so is micromamba, which would fetch it. ${otherwise}`,
    )
  note(`fetching ${name} ${major} from conda-forge into .tools/`)
  // micromamba refuses a directory that an interrupted install has left.
  rmSync(prefix, { recursive: true, force: true })
  mkdirSync(tools, { recursive: true })
  const downloads = mkdtempSync(join(tools, 'micromamba-'))
  const source = ['--override-channels', '-c', 'conda-forge', `${name}=${major}`]
  try {
    step(['micromamba', 'create', '--yes', '--root-prefix', downloads, '--prefix', prefix, ...source])
  } finally {
    rmSync(downloads, { recursive: true, force: true })
  }
  step([path, '--version'])
  return path
}
