import { parseArgs } from 'node:util'

const OPTIONS = {
  redis: { type: 'string' },
  sentinel: { type: 'string' },
  'key-prefix': { type: 'string' },
  namespace: { type: 'string' },
  json: { type: 'boolean' },
  'json-keys': { type: 'boolean' },
  tag: { type: 'string', multiple: true },
  cursor: { type: 'string' },
  all: { type: 'boolean' },
  force: { type: 'boolean' },
  'show-values': { type: 'boolean' },
  'read-only': { type: 'boolean' },
  port: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

type Parsed = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>

/** The options that were given. */
export type Flags = Parsed['values']

/** A command line that cannot be carried out, whatever Redis holds. */
export class UsageError extends Error {}

/** Splits a command line into its options and its other words. */
export function parseCommandLine(args: string[]): { flags: Flags; words: string[] } {
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
    // As an unset variable gives it. Falling back to a default could aim a write at another fleet.
    const empty = Object.entries(values).find(
      ([name, value]) => name !== 'key-prefix' && [value].flat().includes(''),
    )
    if (empty) throw new Error(`--${empty[0]} is empty`)
    return { flags: values, words: positionals }
  } catch (error) {
    throw new UsageError((error as Error).message.replaceAll('\n', ' '))
  }
}
