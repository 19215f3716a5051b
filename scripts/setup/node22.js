import { fromCondaForge } from './conda-forge.js'
import { ask, SetupError } from './tools.js'

const isNewEnough = (version) => Number.parseInt(version?.replace(/^v/, ''), 10) >= 22

/** The path of a Node.js 22 or later: the running one, the one that NODE22 names, or conda-forge's. */
export function findNode22({ running = process.version, given = process.env.NODE22 } = {}) {
  if (isNewEnough(running)) return process.execPath
  if (!given) {
    const otherwise = 'Use Node.js 22 or later, set NODE22 to the path of its node, or install micromamba.'
    return fromCondaForge({ program: 'node', name: 'nodejs', major: 22, otherwise })
  }
  const version = ask(given, '--version')
  if (isNewEnough(version)) return given
  const found = version === undefined ? 'does not run' : `is ${version}`
  throw new SetupError(`NODE22 must be the path of Node.js 22 or later, but ${given} ${found}.`)
}
