import { readFileSync } from 'node:fs'
import { createCacheManager } from 'tiercache'
import { expect, test } from 'vitest'
import { EVENT_NAMES } from '../../core/src/node/events.ts'
import { METRICS } from '../src/metrics.ts'

const page = readFileSync(new URL('../../../docs/telemetry.md', import.meta.url), 'utf8')

/** The names in the first column of a section's tables. */
function listedUnder(heading: string) {
  const section = page.split(/^#+ /m).find((part) => part.startsWith(`${heading}\n`))
  const cells = section.match(/^\| `[^|]*/gm).join()
  return new Set(cells.match(/[\w.]+/g))
}

test('the docs list every event, statistic and metric, and no other', async () => {
  const manager = createCacheManager()
  const fields = Object.keys({ ...manager.getCache('users').stats(), ...manager.stats() })
  await manager.close()
  const metrics = [...METRICS.map(({ name }) => name), 'tiercache.load.duration', 'tiercache.redis.duration']
  expect(listedUnder('Events')).toEqual(new Set(EVENT_NAMES))
  expect(listedUnder('Statistics')).toEqual(new Set(fields))
  expect(listedUnder('Metrics')).toEqual(new Set(metrics))
})
