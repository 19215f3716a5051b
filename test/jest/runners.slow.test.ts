import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { blocksOf } from '../docs/blocks.ts'
import { BuiltPackage, root } from './built-package.ts'

const project = new BuiltPackage()
beforeAll(() => project.build(), 180_000)
afterAll(() => project.remove())

const ENTRIES = JSON.stringify(['tiercache', 'tiercache/testing', 'tiercache/http'])
const REQUIRE = `() => ${ENTRIES}.map((name) => require(name))`
const IMPORT = `() => Promise.all(${ENTRIES}.map((name) => import(name)))`
const SUITE_TESTS = 6
const examples = blocksOf('', readFileSync(join(root, 'docs/testing.md'), 'utf8')).map(({ code }) => code)

test("the embedded store and the manual's examples work under Jest's fake timers", async () => {
  for (const first of [false, true]) {
    project.write(`${first}.jest.cjs`, `require('./fake-timers.cjs')(jest, undefined, ${first}, ${REQUIRE})`)
  }
  for (const [index, code] of examples.entries()) {
    const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 }
    const { outputText } = ts.transpileModule(code.replace(/.*'vitest'/, ''), { compilerOptions })
    project.write(`example-${index}.jest.cjs`, `jest.useFakeTimers()\n${outputText}`)
  }
  project.write(
    'jest.config.json',
    JSON.stringify({ testRegex: '\\.jest\\.cjs$', transform: {}, testTimeout: 20_000 }),
  )
  const jest = join(import.meta.dirname, 'node_modules/jest/bin/jest.js')
  const report = JSON.parse(await project.node(jest, '--runInBand', '--no-cache', '--no-watchman', '--json'))
  expect(report).toMatchObject({ success: true, numPassedTests: 2 * SUITE_TESTS + 2 })
}, 180_000)

test("they work under Vitest's, also when it fakes ticks and microtasks", async () => {
  const toFake =
    'setTimeout clearTimeout setImmediate clearImmediate Date hrtime performance nextTick queueMicrotask'
  const head = `import { createRequire } from 'node:module'\nconst require = createRequire(import.meta.url)`
  const runs = [
    [undefined, true, IMPORT],
    [{ toFake: toFake.split(' ') }, false, IMPORT],
    [{ toFake: toFake.split(' ') }, false, REQUIRE],
    [{ toFake: toFake.split(' ') }, true, REQUIRE],
  ]
  for (const [index, [options, first, load]] of runs.entries()) {
    const call = `require('./fake-timers.cjs')(vi, ${JSON.stringify(options)}, ${first}, ${load})`
    project.write(`${index}.vitest.js`, `${head}\n${call}`)
  }
  for (const [index, code] of examples.entries()) project.write(`example-${index}.vitest.ts`, code)
  // As for a package under node_modules, Node itself loads the files.
  const config = {
    include: ['*.vitest.*'],
    globals: true,
    testTimeout: 20_000,
    server: { deps: { external: ['/dist/'] } },
  }
  project.write('vitest.config.js', `export default ${JSON.stringify({ test: config })}`)
  const vitest = join(root, 'node_modules/vitest/vitest.mjs')
  const report = JSON.parse(
    await project.node(vitest, 'run', '--pool=threads', '--maxWorkers=1', '--reporter=json'),
  )
  expect(report).toMatchObject({ success: true, numPassedTests: runs.length * (SUITE_TESTS - 1) + 1 + 2 })
}, 180_000)

test.each([
  ['esm', 'cjs'],
  ['cjs', 'esm'],
])('a global manager of the %s build works with the entries of the %s build', async (maker, user) => {
  expect(await project.node('copies.mjs', maker, user)).toBe('ok\n')
})
