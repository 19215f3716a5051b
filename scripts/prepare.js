// Builds the root package for `npm pack` and for `npm install <git URL>`.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ensureBuild } from './setup/build.js'
import { ensureDependencies } from './setup/dependencies.js'
import { root, useLocalTools } from './setup/tools.js'

const { npm_config_user_agent: agent = '', npm_command: command = '' } = process.env

// `pnpm install` in a checkout needs no build, and must work while the sources are broken. It is also how
// pnpm prepares a git dependency, but there it has removed .git.
const isWorkspaceInstall =
  agent.startsWith('pnpm/') && !['pack', 'publish'].includes(command) && existsSync(join(root, '.git'))

if (!isWorkspaceInstall) {
  useLocalTools()
  // For a git URL, npm has installed the root's own dependencies, and those are enough.
  if (!existsSync(join(root, 'node_modules', 'tsdown'))) ensureDependencies()
  ensureBuild()
}
