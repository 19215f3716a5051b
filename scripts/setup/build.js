import { existsSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { note, root, step } from './tools.js'

/** Builds the root package, unless no source has changed since it was last built. */
export function ensureBuild() {
  const built = join(root, 'dist', 'lib', 'cli.js')
  if (existsSync(built) && statSync(built).mtimeMs > lastChange()) return
  note('building')
  try {
    step(['tsdown', '--filter', 'tiercache'])
  } catch (error) {
    // What a failed build has written must not pass for a fresh one next time.
    rmSync(built, { force: true })
    throw error
  }
}

function lastChange() {
  const packages = readdirSync(join(root, 'packages'))
  const trees = ['src', ...packages.map((name) => `packages/${name}/src`)]
  const files = trees
    .filter((tree) => existsSync(join(root, tree)))
    .flatMap((tree) => ['.', ...readdirSync(join(root, tree), { recursive: true })].map((f) => join(tree, f)))
  const inputs = [...files, 'package.json', 'pnpm-lock.yaml', 'tsdown.config.ts', 'tsconfig.base.json']
  return Math.max(...inputs.map((file) => statSync(join(root, file)).mtimeMs))
}
