import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const RUN = fileURLToPath(new URL('../scripts/run.js', import.meta.url))

/** Installs the HTTP load generator, unless it is there. */
export function setUpWrk(): void {
  evaluateAfter('--wrk', '0')
}

/** Installs what is missing of Node.js 22 and the peer that needs it, and gives the path of that Node.js. */
export function setUpNode22(): string {
  return evaluateAfter('--node22', 'process.env.NODE22')
}

function evaluateAfter(need: string, expression: string): string {
  return execFileSync(process.execPath, [RUN, need, 'node', '--print', expression], {
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
  }).trim()
}
