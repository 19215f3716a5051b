// How the project's other packages reach core. It is no public API: they depend on core's exact version.

export { cacheInternalsOf, nodeOf } from './api/internals.ts'
export { CacheError, hasCode } from './base/errors.ts'
export { copyKey, keyId, keyOfId } from './base/keys/key.ts'
export { escapeName, unescapeName } from './base/keys/names.ts'
export {
  checkBoolean,
  checkFields,
  checkFunction,
  checkInteger,
  checkName,
  checkObject,
  checkTags,
  invalid,
} from './base/options/check.ts'
export { describe, kindOf, pathTo } from './base/options/describe.ts'
export { parseDuration, parseTimer } from './base/options/duration.ts'
export { needsRestart, Reloads } from './base/options/reloads.ts'
export { MANAGER_FIELDS, resolveSettings } from './base/options/resolve.ts'
export { closest } from './base/options/suggest.ts'
export type * from './base/ports/bus.ts'
export type * from './base/ports/filter.ts'
export type * from './base/ports/inventory.ts'
export type * from './base/ports/local-store.ts'
export type * from './base/ports/locks.ts'
export type * from './base/ports/queue.ts'
export type * from './base/ports/reports.ts'
export type * from './base/ports/shared-store.ts'
export { detached } from './base/time/async-context.ts'
export { nextTurn, queueMicrotask, setImmediate } from './base/time/real-timers.ts'
export { sleep, systemClock } from './base/time/system-clock.ts'
export { Watchdog } from './base/time/watchdog.ts'
export { hasBits, probeOf, setBits } from './features/bloom/bits.ts'
export { unpackDerived } from './features/derived/format.ts'
export {
  type Activity,
  type CacheReport,
  type CacheTerms,
  type ErrorReport,
  type FollowerReport,
  type NodeReport,
  RECENT,
  REPORT_VERSION,
  type Recent,
  type StaleKey,
} from './features/reports/format.ts'
export { termsOf } from './features/reports/options.ts'
export { REPORT_EVERY } from './features/reports/reporter.ts'
export { cacheMarker, EVERYTHING, scopeOf, tagMarker } from './node/markers.ts'
export { addFigures, sum } from './node/stats/figures.ts'
export { Histogram, type LoadTime } from './node/stats/histogram.ts'
export { type Summary, summarize } from './node/stats/stats.ts'
export { MARKER_WINDOW } from './node/tag-window.ts'
