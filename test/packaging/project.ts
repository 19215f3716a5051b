import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'

export const root = join(import.meta.dirname, '../..')

/** A user's shell has neither the settings that `npm run` hands down nor our programs on its PATH. */
export const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_(PATH|ENV)$|REDIS_URL$|VITEST)/.test(name)),
  ),
  ...(process.env.npm_config_registry && { npm_config_registry: process.env.npm_config_registry }),
  PATH: process.env.PATH?.split(delimiter)
    .filter((dir) => !dir.startsWith(join(root, 'node_modules')))
    .join(delimiter),
}

/** Runs a command and returns what it printed. It throws, with the output, if the command fails or hangs. */
export async function run(cwd: string, [command, ...args]: string[], env = {}): Promise<string> {
  try {
    const options = { cwd, env: { ...USER_ENV, ...env }, timeout: 280_000 }
    return (await promisify(execFile)(command as string, args, options)).stdout
  } catch (error) {
    throw new Error(`${(error as Error).message}\n${(error as { stdout?: string }).stdout}`)
  }
}

/** A repository of the working tree as it is, so that a change is tested before its commit. */
export async function gitUrl(scratch: string): Promise<string> {
  const repository = join(scratch, 'repository')
  const files = await run(root, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'])
  for (const file of files.split('\0').filter((file) => file && existsSync(join(root, file)))) {
    cpSync(join(root, file), join(repository, file))
  }
  const git = ['git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', '-c', 'commit.gpgsign=false']
  for (const words of [['init'], ['add', '.'], ['commit', '-m', 'Test']]) {
    await run(repository, [...git, ...words, ...(words[0] === 'add' ? [] : ['--quiet'])])
  }
  return `git+file://${repository}`
}

/** Someone's project outside the checkout. */
export class Project {
  readonly dir: string

  constructor(dir: string) {
    this.dir = dir
    mkdirSync(dir)
    this.write('package.json', '{ "private": true }')
  }

  write(file: string, text: string): void {
    writeFileSync(join(this.dir, file), text)
  }

  run(words: string[], env = {}): Promise<string> {
    return run(this.dir, words, env)
  }

  install(...specs: string[]): Promise<string> {
    return this.run(['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs])
  }

  /** Runs a script with `require()` of ES modules off, as it is in Jest. */
  node(file: string, code: string, env = {}): Promise<string> {
    this.write(file, code)
    return this.run([process.execPath, '--no-experimental-require-module', file], env)
  }

  /** Compiles strictly, with our declaration files checked too. */
  tsc(file: string, code: string, ...flags: string[]): Promise<string> {
    this.write(file, code)
    const tsc = join(root, 'node_modules/typescript/bin/tsc')
    const types = ['--types', 'node', '--typeRoots', join(root, 'node_modules/@types')]
    return this.run([process.execPath, tsc, file, '--strict', '--target', 'es2022', ...types, ...flags])
  }
}
