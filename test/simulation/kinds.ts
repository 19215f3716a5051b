/** The calls of `workload.ts`. */
export const CALLS = [
  'get',
  'getMany',
  'has',
  'peek',
  'scan',
  'load',
  'loadMany',
  'lease',
  'put',
  'putMany',
  'putIfAbsent',
  'evict',
  'evictMany',
  'clear',
  'evictTags',
  'transaction',
] as const
export type CallKind = (typeof CALLS)[number]

/** The faults of `faults.ts`. */
export const FAULTS = [
  'cut',
  'silence',
  'slowness',
  'lostRequests',
  'lostReplies',
  'lateRequests',
  'pause',
  'crash',
  'close',
  'full',
  'readOnly',
  'flush',
  'restart',
] as const
export type FaultKind = (typeof FAULTS)[number]
