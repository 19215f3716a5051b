import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { until } from '../rigs/index.ts'
import { inBothDirections } from './mixed-fleet.ts'
import { releasedFile } from './released.ts'

const SOURCES = ['--import', 'tsx', fileURLToPath(new URL('../../src/cli/main.ts', import.meta.url))]

inBothDirections('the command', (fleet) => {
  test("reads the reports of the other's nodes, and evicts from their L1", { timeout: 60_000 }, async () => {
    const program = fleet.versions[0] === 'the release' ? [releasedFile('cli.js')] : SOURCES
    const flags = ['--json', '--redis', fleet.redis.url, '--namespace', fleet.namespace]
    const tiercache = async (...words: string[]) =>
      JSON.parse((await promisify(execFile)(process.execPath, [...program, ...words, ...flags])).stdout)

    const things = (await fleet.node(fleet.libraries[1])).getCache('things', { l1: { ttl: '10m' } })
    await things.get('key', () => 'row')
    await things.get('other', () => Promise.reject(new Error('away'))).catch(() => {})
    expect(await tiercache('stats', 'things')).toMatchObject({
      nodes: 1,
      loads: 2,
      loadErrors: 1,
      l1Entries: 1,
    })
    expect(things.peek('key')).toBe('row')
    expect(await tiercache('evict', 'things', 'key')).toEqual({
      result: 'done',
      cache: 'things',
      keys: ['key'],
    })
    await until(() => things.peek('key') === undefined)
  })
})
