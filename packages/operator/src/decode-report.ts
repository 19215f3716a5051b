import { addFigures, type NodeReport, RECENT, REPORT_VERSION } from './core-internals.ts'

const NO_FIGURES = addFigures([])

const ACTIVITY = {
  figures: NO_FIGURES,
  loadTimes: [[0]],
  recent: Object.fromEntries(RECENT.map((name) => [name, 0])),
  recentLoadTimes: [[0]],
}

const optional =
  (shape: unknown) =>
  (value: unknown): boolean =>
    value === undefined || fits(value, shape)
const isFlat = (value: unknown): boolean =>
  fits(value, {}) && Object.values(value as object).every((inner) => typeof inner !== 'object')

/** The fields of a report, each with a value of its type or a test. */
const SHAPE = {
  ...ACTIVITY,
  host: '',
  pid: 0,
  uptime: 0,
  period: 0,
  idleFor: optional(0),
  health: { status: '', redis: '', bus: '', queuedEvictions: 0, cause: optional('') },
  redisErrors: 0,
  settings: { onFailover: '', maxTagMarkers: 0 },
  followers: optional([{ kind: '', name: '', status: '', lag: optional(0), clears: 0, cause: optional('') }]),
  errors: optional([{ source: '', cache: optional(''), type: '', code: optional(''), count: 0, ago: 0 }]),
  cacheCount: 0,
  terms: [{ name: '', replicaLag: optional(0) }],
  caches: [
    {
      ...ACTIVITY,
      name: '',
      options: isFlat,
      hotKeys: [{ key: '', reads: 0 }],
      bigKeys: [{ key: '', bytes: 0 }],
      staleKeys: optional([{ key: '', age: 0, ago: 0 }]),
    },
  ],
}

/** The report, or nothing if the text is damaged or of another version. */
export function decodeReport(text: string): NodeReport | undefined {
  try {
    const { version, ...report } = JSON.parse(text)
    // A node of an earlier release lacks the counts that were added since.
    for (const part of [report, ...report.caches]) part.figures &&= { ...NO_FIGURES, ...part.figures }
    return version === REPORT_VERSION && fits(report, SHAPE) ? report : undefined
  } catch {
    return undefined
  }
}

function fits(value: unknown, shape: unknown): boolean {
  if (typeof shape === 'function') return shape(value)
  if (Array.isArray(shape)) return Array.isArray(value) && value.every((item) => fits(item, shape[0]))
  if (typeof value !== typeof shape || value === null) return false
  if (typeof shape !== 'object') return true
  const fields = value as Record<string, unknown>
  return Object.entries(shape as object).every(([name, inner]) => fits(fields[name], inner))
}
