import manifest from '../../package.json' with { type: 'json' }
import { parseCommandLine, UsageError } from './command-line.ts'
import { HELP } from './help.ts'
import { complain } from './terminal.ts'

/** Runs a command line and gives the exit code. Commands load only when called, so that help comes at once. */
export async function cli(args: string[]): Promise<number> {
  if (args[0] === 'demo') return (await import('../demo/demo.ts')).runDemo(args.slice(1))
  try {
    const { flags, words } = parseCommandLine(args)
    const [name = 'help', ...operands] = words
    if (flags.version) process.stdout.write(`${manifest.version}\n`)
    else if (flags.help || name === 'help') process.stdout.write(HELP)
    else await (await import('./run.ts')).run(name, operands, flags)
    return 0
  } catch (error) {
    complain((error as Error).message)
    if (!(error instanceof UsageError)) return 1
    process.stderr.write('See tiercache --help.\n')
    return 2
  }
}
