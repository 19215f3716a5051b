import { spawnSync } from 'node:child_process'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/** Holds what set-up fetches. Nothing is installed outside the checkout. */
export const tools = join(root, '.tools')

/** A failure that the user can mend; it is shown without a stack. */
export class SetupError extends Error {}

/** Set-up speaks on stderr, so that a command's own output can be piped. */
export function note(text) {
  console.error(`setup: ${text}`)
}

/** Puts the checkout's own programs first on PATH, for this process and its children. */
export function useLocalTools() {
  const own = [join(tools, 'bin'), join(tools, 'node_modules', '.bin'), join(root, 'node_modules', '.bin')]
  process.env.PATH = [...own, process.env.PATH].join(delimiter)
}

/** The arguments for `spawn`. On Windows, npm's programs are batch files that only a shell can start. */
export function forShell([command, ...args], options) {
  if (process.platform !== 'win32') return [command, args, options]
  return [[command, ...args.map((arg) => `"${arg}"`)].join(' '), [], { ...options, shell: true }]
}

/** What a command prints, or `undefined` if it is missing or fails. */
export function ask(...words) {
  const { status, stdout } = spawnSync(...forShell(words, { cwd: root, encoding: 'utf8' }))
  return status === 0 ? stdout.trim() : undefined
}

/** Runs a step, and shows its output only if it fails. */
export function step(words, cwd = root) {
  const { status, stdout, stderr, error } = spawnSync(...forShell(words, { cwd, encoding: 'utf8' }))
  if (status !== 0) throw new SetupError(`${words.join(' ')} failed:\n${error?.message ?? stdout + stderr}`)
}
