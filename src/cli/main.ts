#!/usr/bin/env node
import manifest from '../../package.json' with { type: 'json' }

const HELP = `Usage: tiercache <command> [options]

Commands:
  demo           Run several nodes and show what the cache does.

Options:
  -h, --help     Show this text, or a command's own.
  -v, --version  Show the version.
`

/** Each command gets the arguments after its name and returns the exit code. It loads only when called. */
const COMMANDS = new Map<string, (args: string[]) => Promise<number>>([
  ['demo', async (args) => (await import('../demo/demo.ts')).runDemo(args)],
])

async function main([name = '--help', ...args]: string[]): Promise<number> {
  const command = COMMANDS.get(name)
  if (command) return command(args)
  if (name === '--help' || name === '-h') {
    process.stdout.write(HELP)
    return 0
  }
  if (name === '--version' || name === '-v') {
    console.log(manifest.version)
    return 0
  }
  process.stderr.write(`tiercache: unknown command ${JSON.stringify(name)}\n\n${HELP}`)
  return 2
}

process.exitCode = await main(process.argv.slice(2))
