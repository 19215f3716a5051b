import { inspect, parseArgs } from 'node:util'
import { simulateDerived } from './derived.ts'
import { simulatePressure } from './pressure.ts'
import { reportOf, simulate } from './simulate.ts'

const USAGE = 'usage: npm run simulate -- [--derived] [--seeds COUNT] [--from FIRST] | --seed SEED'
const PROGRESS_EVERY = 1000

const { derived, seed, seeds = 10_000, from = 1 } = readArguments()
const failures = seed === undefined ? await explore(from, seeds) : await replay(seed)
process.exitCode = failures > 0 ? 1 : 0

function readArguments(): { derived?: boolean; seed?: number; seeds?: number; from?: number } {
  const number = { type: 'string' } as const
  try {
    const options = { derived: { type: 'boolean' }, seed: number, seeds: number, from: number } as const
    const { derived, ...values } = parseArgs({ options }).values
    const numbers = Object.entries(values).map(([name, text]) => {
      if (!/^[1-9]\d{0,8}$/.test(text)) throw new Error(`--${name} takes a whole number from 1 to 999999999`)
      return [name, Number(text)]
    })
    return { derived, ...Object.fromEntries(numbers) }
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`)
    process.exit(2)
  }
}

function run(seed: number, traced = false) {
  return derived ? simulateDerived(seed, {}, traced) : simulate(seed, { traced })
}

/** Every tenth seed also makes a run of steady writes or overload. */
async function underPressure(seed: number) {
  return seed % 10 === 0 && !derived ? (await simulatePressure(seed)).violations : []
}

async function replay(seed: number) {
  const { scenario, trace, violations } = await run(seed, true)
  violations.push(...(await underPressure(seed)))
  console.log(inspect(scenario, { depth: null, breakLength: 110, compact: 5 }))
  console.log(trace.join('\n'))
  console.log(
    violations.length > 0 ? reportOf(seed, violations, derived) : `seed ${seed} keeps every guarantee`,
  )
  return violations.length
}

async function explore(first: number, count: number) {
  let [reads, writes, failures] = [0, 0, 0]
  for (let done = 1; done <= count; done++) {
    const seed = first + done - 1
    const { violations, ...counts } = await run(seed)
    violations.push(...(await underPressure(seed)))
    reads += counts.reads
    writes += counts.writes
    if (violations.length > 0) {
      failures++
      console.log(reportOf(seed, violations, derived))
    }
    if (done % PROGRESS_EVERY === 0 || done === count) {
      console.log(`${done} seeds, ${reads} reads, ${writes} writes: ${failures} seed(s) failed`)
    }
  }
  return failures
}
