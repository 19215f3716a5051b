import { startCommand } from '../cli/run.ts'
import { descendantsOf, isRunning } from '../rigs/processes.ts'
import { until } from '../rigs/until.ts'

/** Starts `tiercache demo` from the sources. */
export function startDemo(args: string[] = [], env: NodeJS.ProcessEnv = {}) {
  const command = startCommand(['demo', ...args], env)
  return {
    ...command,
    /** Notes the demo's processes now, and returns a wait for all of them to be gone. */
    trackProcesses() {
      const pids = descendantsOf(command.child.pid as number)
      return { count: pids.length, gone: () => until(() => !pids.some(isRunning)) }
    },
  }
}
