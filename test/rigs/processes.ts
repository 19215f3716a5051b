import { execFileSync } from 'node:child_process'

/** Every process but the dead ones that wait to be reaped, as they may for ever in a container. */
function living(): { pid: number; parent: number }[] {
  return execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state?.startsWith('Z'))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }))
}

export function isRunning(pid: number): boolean {
  return living().some((process) => process.pid === pid)
}

/** The children of a process, their children, and so on. */
export function descendantsOf(pid: number, all = living()): number[] {
  return all.filter(({ parent }) => parent === pid).flatMap(({ pid }) => [pid, ...descendantsOf(pid, all)])
}
