import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { findNode22 } from '../scripts/setup/node22.js'

/** A program that prints a version. */
function nodeOf(version: string) {
  const dir = mkdtempSync(join(tmpdir(), 'tiercache-node-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  writeFileSync(join(dir, 'node'), `#!/bin/sh\necho ${version}\n`, { mode: 0o755 })
  return join(dir, 'node')
}

describe("the benchmarks' Node.js 22", () => {
  test.each(['v22.0.0', 'v24.1.0'])('is the running one, if that is %s', (running) => {
    expect(findNode22({ running, given: nodeOf('v22.1.0') })).toBe(process.execPath)
  })

  test('is the one that NODE22 names, if the running one is older', () => {
    const given = nodeOf('v22.1.0')
    expect(findNode22({ running: 'v20.19.0', given })).toBe(given)
  })

  test('is refused if NODE22 names an older one, or none', () => {
    const [running, given] = ['v20.19.0', nodeOf('v21.7.0')]
    expect(() => findNode22({ running, given })).toThrow(/^NODE22 must be .* is v21.7.0/)
    expect(() => findNode22({ running, given: `${given}-absent` })).toThrow(/^NODE22 must be .* does not run/)
  })
})
