import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { blocksOf } from '../docs/blocks.ts'
import { type RedisRig, startRedis } from '../rigs/index.ts'
import { gitUrl, Project, root, run } from './project.ts'

const read = (...path) => readFileSync(join(...path), 'utf8')
const manifest = JSON.parse(read(root, 'package.json'))
const optionalParts = Object.keys(manifest.exports)
  .filter((path) => !['.', './package.json'].includes(path))
  .map((path) => path.slice(2))
const siblings = readdirSync(join(root, 'packages')).filter(
  (name) => !JSON.parse(read(root, 'packages', name, 'package.json')).private,
)

const scratch = mkdtempSync(join(tmpdir(), 'tiercache-packaging-'))
const tarball = (name) => join(scratch, `${name}-${manifest.version}.tgz`)
let redis: RedisRig

beforeAll(async () => {
  redis = await startRedis()
  await run(root, ['npm', 'pack', '--pack-destination', scratch])
  for (const name of siblings) {
    await run(join(root, 'packages', name), ['pnpm', 'pack', '--pack-destination', scratch])
  }
})

afterAll(async () => {
  await redis?.stop()
  rmSync(scratch, { recursive: true, force: true })
})

/** The README's first example. CommonJS has no top-level await, so there it runs inside a function. */
function readmeExample(extension) {
  const [{ code }] = blocksOf('README.md', read(root, 'README.md'))
  if (extension === 'mts') return code
  const imports = /^import [^;]*?'[^']+';?$/gm
  return `${code.match(imports).join('\n')}\nvoid (async () => {\n${code.replace(imports, '')}\n})()`
}

describe.each(['tiercache', ...siblings.map((name) => `tiercache-${name}`)])('the tarball of %s', (name) => {
  const tool = (bin, ...args) => run(scratch, [join(import.meta.dirname, 'node_modules/.bin', bin), ...args])

  test('satisfies publint', async () => {
    expect(await tool('publint', 'run', tarball(name), '--strict')).not.toMatch(/Errors|Warnings/)
  })

  test('has the right types under every module resolution', async () => {
    expect(await tool('attw', tarball(name))).toContain('No problems found')
  })

  test('holds the licence and no sources or tests', async () => {
    const files = (await run(scratch, ['tar', '-tzf', tarball(name)])).trim().split('\n')
    const outsideDist = files.filter((file) => !/^package\/(dist\/|README\.md$)/.test(file))
    expect(outsideDist.sort()).toEqual(['package/LICENSE', 'package/package.json'])
  })
})

describe.each([
  ['its tarball', async () => tarball('tiercache')],
  ['a git URL', () => gitUrl(scratch)],
])('tiercache, installed from %s', (source, spec) => {
  let project: Project
  beforeAll(async () => {
    project = new Project(join(scratch, source))
    await project.install(await spec())
  })

  test.each([
    ['ESM', 'mts', 'mjs', ['--module', 'nodenext']],
    ['CommonJS', 'cts', 'cjs', ['--module', 'node16']],
    [
      'CommonJS with node10',
      'ts',
      'js',
      '--module commonjs --moduleResolution node10 --ignoreDeprecations 6.0'.split(' '),
    ],
  ])("compiles and runs the README's example as %s", async (_, extension, output, flags) => {
    await project.tsc(`example.${extension}`, readmeExample(extension), ...flags)
    const compiled = read(project.dir, `example.${output}`)
    await project.node(`example.${output}`, compiled)

    await redis.client.flushall()
    await project.node(`example.${output}`, compiled, { REDIS_URL: redis.url })
    expect(await redis.client.dbsize()).toBeGreaterThan(0)
  })

  test('has real types, which refuse a wrong use', async () => {
    const code = `import { createCacheManager } from 'tiercache'
      createCacheManager().getCache<number>('counts').put('key', 'text')`
    await expect(project.tsc('wrong.cts', code, '--module', 'node16')).rejects.toThrow('TS2345')
  })

  test('runs the demo', async () => {
    const output = await project.run(['npx', '--no', 'tiercache', 'demo'])
    expect(output).toContain('3 node processes')
    expect(output).toMatch(/Steps: \d+ passed, 0 failed\n/)
  })

  test("serves the console's page with no bundler at hand", async () => {
    const code = `const handler = require('tiercache/console')
        .cacheConsole(require('tiercache').createCacheManager(), { authorize: () => true })
      const server = require('node:http').createServer(handler).listen(0, '127.0.0.1', async () => {
        const reply = await fetch('http://127.0.0.1:' + server.address().port + '/_/page.js')
        console.log(await reply.text())
        server.close().closeAllConnections()
      })`
    expect(await project.node('console.cjs', code)).toContain('No nodes yet')
  })

  test('tells its version', async () => {
    expect(await project.run(['node_modules/.bin/tiercache', '--version'])).toBe(`${manifest.version}\n`)
  })
})

describe('the optional parts', () => {
  let project: Project
  beforeAll(async () => {
    project = new Project(join(scratch, 'optional'))
    await project.install(tarball('tiercache'), ...Object.keys(manifest.peerDependencies ?? {}))
  })

  /** The source files in the chunks that an entry loads. The bundler marks each with a region. */
  async function sourcesOf(...entries) {
    const code = `${entries.map((entry) => `require('${entry}')`).join('\n')}
      const ours = Object.keys(require.cache).filter((file) => file.includes('/tiercache/dist/'))
      console.log(ours.map((file) => require('node:fs').readFileSync(file, 'utf8').match(/#region .*/g)).join())`
    return [...(await project.node('sources.cjs', code)).matchAll(/#region ([^,\n]+)/g)].map(
      ([, file]) => file,
    )
  }

  test('are not loaded by importing tiercache, and neither is the command', async () => {
    const sources = await sourcesOf('tiercache')
    const optional = ['src/cli/', 'src/demo/', ...optionalParts.map((name) => `packages/${name}/`)]
    expect(sources).toContain('packages/core/src/base/errors.ts')
    expect(sources.filter((file) => optional.some((dir) => file.startsWith(dir)))).toEqual([])
  })

  test('share one core with it', async () => {
    const sources = await sourcesOf('tiercache', ...optionalParts.map((name) => `tiercache/${name}`))
    expect(sources.filter((file) => file === 'packages/core/src/base/errors.ts')).toHaveLength(1)
  })

  test.each(optionalParts)('tiercache/%s exports what its source does, to ESM and CommonJS', async (name) => {
    const expected = `${Object.keys(await import(join(root, 'packages', name, 'src/index.ts'))).sort()}\n`
    const print = (module) => `console.log(Object.keys(${module}).sort().join())`
    expect(await project.node('part.mjs', print(`await import('tiercache/${name}')`))).toBe(expected)
    expect(await project.node('part.cjs', print(`require('tiercache/${name}')`))).toBe(expected)
  })
})

describe('the four sub-packages, installed from their tarballs', () => {
  let project: Project
  beforeAll(async () => {
    project = new Project(join(scratch, 'composed'))
    await project.install(
      ...['core', 'memory', 'redis', 'pubsub'].map((name) => tarball(`tiercache-${name}`)),
    )
  })

  test.each([
    ['ESM', 'mts', 'mjs'],
    ['CommonJS', 'cts', 'cjs'],
  ])('compose by hand into nodes that share L2 and evictions, as %s', async (_, extension, output) => {
    await project.tsc(`composed.${extension}`, read(import.meta.dirname, 'composed.ts'), '--module', 'node16')
    await redis.client.flushall()
    const compiled = read(project.dir, `composed.${output}`)
    const printed = await project.node(`composed.${output}`, compiled, { REDIS_URL: redis.url })
    expect(printed).toBe('first\nfirst\nsecond\ntrue\n')
  })
})
