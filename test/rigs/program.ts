import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The path of a program on the PATH, or else in one of `otherDirs`. If it is missing, the error says `advice`. */
export function findProgram(name: string, advice: string, otherDirs: readonly string[] = []): string {
  const dirs = [...(process.env.PATH ?? '').split(delimiter), ...otherDirs]
  const found = dirs.map((dir) => join(dir, name)).find(existsSync)
  if (found === undefined) throw new Error(advice)
  return found
}
