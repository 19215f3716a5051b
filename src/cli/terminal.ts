import { visible } from '../../packages/console/src/facts.ts'

/** The user and password of a URL, which a slip on the command line can put into a message. */
const CREDENTIALS = /(?<=:\/\/).*@/

/** Prints lines, none of which can steer the terminal. */
export function print(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${visible(line)}\n`).join(''))
}

/** Prints a value as JSON. An escape means the same there as the character that it replaces. */
export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2).split('\n'))
}

export function complain(message: string): void {
  process.stderr.write(`tiercache: ${visible(message.replace(CREDENTIALS, '***@'))}\n`)
}

/** Rows as aligned lines. The first `left` columns are flush left, and the others flush right. */
export function columns(rows: readonly (readonly string[])[], left = 1): string[] {
  const cells = rows.map((row) => row.map(visible))
  const widths = (cells[0] ?? []).map((_, at) => Math.max(...cells.map((row) => row[at]?.length ?? 0)))
  const pad = (cell: string, at: number): string => cell[at < left ? 'padEnd' : 'padStart'](widths[at] ?? 0)
  return cells.map((row) => row.map(pad).join('  ').trimEnd())
}
