import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown'
import { pageFiles } from './packages/console/src/page-files.ts'

const root = import.meta.dirname

interface Manifest {
  name: string
  private?: boolean
  exports?: Record<string, unknown>
  dependencies?: Record<string, string>
}

function manifestOf(dir: string): Manifest {
  return JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'))
}

/** An entry for each of the manifest's `exports`, so that the two cannot drift apart. */
function entries(dir: string, sourceOf: (subpath: string) => string): Record<string, string> {
  const subpaths = Object.keys(manifestOf(dir).exports ?? {})
    .filter((path) => path !== '.' && path !== './package.json')
    .map((path) => path.slice('./'.length))
  return Object.fromEntries([['index', 'src/index.ts'], ...subpaths.map((path) => [path, sourceOf(path)])])
}

/** Replaces the module that bundles the console's page with what it gives. */
const inlinePage: Rolldown.Plugin = {
  name: 'inline-page',
  load: {
    filter: { id: /console[\\/]src[\\/]page-files\.ts$/ },
    handler: async () => `export const pageFiles = async () => (${JSON.stringify(await pageFiles())})`,
  },
}

/** The ESM and the CommonJS build of one package. Entries share chunks, and so one copy of each class. */
function builds(cwd: string, config: UserConfig, esmOnly: Record<string, string> = {}): UserConfig[] {
  const { name, dependencies = {} } = manifestOf(cwd)
  const shared: UserConfig = {
    name,
    cwd,
    tsconfig: join(root, 'tsconfig.json'),
    target: 'node20.19',
    fixedExtension: false,
    dts: true,
    report: false,
    checks: { pluginTimings: false, legacyCjs: false },
    // A dependency that the manifest forgets is an error, not a silent copy.
    deps: { onlyBundle: [] },
    failOnWarn: true,
    plugins: [inlinePage],
    ...config,
  }
  // nanoid is ESM-only, which Jest and Node.js 22 before 22.12 cannot `require`.
  const withNanoid: UserConfig = {
    deps: { alwaysBundle: ['nanoid'], onlyBundle: ['nanoid'] },
    // With LICENSE in this name, pnpm would leave our own out of the tarball.
    copy: { from: 'node_modules/nanoid/LICENSE', rename: 'nanoid-notice.txt' },
  }
  return [
    { ...shared, format: 'esm', entry: { ...(config.entry as object), ...esmOnly } },
    { ...shared, format: 'cjs', ...('nanoid' in dependencies && withNanoid) },
  ]
}

const siblings = readdirSync(join(root, 'packages'))
  .map((name) => join(root, 'packages', name))
  .filter((dir) => !manifestOf(dir).private && manifestOf(dir).exports)

export default defineConfig([
  // npm installs only the root from a git URL, so the root holds its own copy of every sibling.
  ...builds(
    root,
    { entry: entries(root, (name) => `packages/${name}/src/index.ts`), outDir: 'dist/lib', clean: ['dist'] },
    { cli: 'src/cli/main.ts', 'node-process': 'src/demo/node-process.ts' },
  ),
  ...siblings.flatMap((dir) => builds(dir, { entry: entries(dir, (name) => `src/${name}.ts`) })),
])
