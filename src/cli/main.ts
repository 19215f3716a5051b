#!/usr/bin/env node
import { cli } from './cli.ts'
import { complain } from './terminal.ts'

// The reader of a pipe, such as head, may leave early.
process.stdout.on('error', (error) => {
  if (error.code === 'EPIPE') return
  complain(error.message)
  process.exit(1)
})

process.exitCode = await cli(process.argv.slice(2))
