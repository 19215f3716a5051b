import { setTimeout as sleep } from 'node:timers/promises'
import { type Demo, type Step, StepContext } from './step.ts'
import { cutOff, derived, overtake, update } from './steps/evictions.ts'
import { cachedNull, preload, stampede } from './steps/loads.ts'
import { expiry, tiers } from './steps/tiers.ts'

const STEPS = [tiers, expiry, update, stampede, cachedNull, preload, overtake, derived, cutOff]
const STEP_TIMEOUT = 10_000

/** Shows every step, and returns whether all were right. Throws once `signal` is aborted. */
export async function runSteps(demo: Demo, signal: AbortSignal): Promise<boolean> {
  const { screen, fleet } = demo
  const counts = { passed: 0, failed: 0, skipped: 0 }
  for (const [index, step] of STEPS.entries()) {
    signal.throwIfAborted()
    screen.line()
    screen.paragraph(step.title, `${index + 1}. `, 'bold')
    if (step.needsRedis && !fleet.link) {
      screen.paragraph('Without Redis there is no network to cut.', '   skipped: ', 'yellow')
      counts.skipped++
      continue
    }
    try {
      screen.paragraph(await runStep(step, demo, signal), '   ok: ', 'green')
      counts.passed++
    } catch (error) {
      signal.throwIfAborted()
      screen.paragraph((error as Error).message, '   FAILED: ', 'red')
      counts.failed++
    }
  }
  const skipped = counts.skipped > 0 ? `, ${counts.skipped} skipped` : ''
  screen.line()
  screen.paragraph(`Steps: ${counts.passed} passed, ${counts.failed} failed${skipped}`, '', 'bold')
  return counts.failed === 0
}

/** Runs a step until it ends, hangs or is interrupted. After that, its context refuses to go on. */
async function runStep(step: Step, demo: Demo, interrupted: AbortSignal): Promise<string> {
  const ended = new AbortController()
  const signal = AbortSignal.any([interrupted, ended.signal])
  const hung = async (): Promise<never> => {
    await sleep(STEP_TIMEOUT, undefined, { signal })
    throw new Error('The step did not end.')
  }
  try {
    return await Promise.race([step.run(new StepContext(demo, signal)), hung()])
  } finally {
    ended.abort()
  }
}
