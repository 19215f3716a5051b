import { constants } from 'node:os'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Aborts on Ctrl-C and its kin, or when the reader of a pipe leaves. The reason is the exit code. */
export function interruption(): AbortSignal {
  const controller = new AbortController()
  // These stay on: one Ctrl-C arrives several times, through npm, and must not cut the clean-up short.
  for (const name of SIGNALS) process.on(name, () => controller.abort(128 + constants.signals[name]))
  process.stdout.on('error', () => controller.abort(141))
  return controller.signal
}
