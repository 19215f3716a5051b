import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'

export const root = join(import.meta.dirname, '../..')

/** A project whose `tiercache` is built from the working tree. It lies where the dependencies are found. */
export class BuiltPackage {
  readonly dir: string

  constructor() {
    mkdirSync(join(root, '.tools'), { recursive: true })
    this.dir = mkdtempSync(join(root, '.tools', 'project-'))
  }

  async build(): Promise<void> {
    // A package finds itself by its own name, through its `exports`.
    this.write('package.json', readFileSync(join(root, 'package.json'), 'utf8'))
    cpSync(join(import.meta.dirname, 'suites'), this.dir, { recursive: true })
    const tsdown = ['scripts/run.js', 'tsdown', '--filter', 'tiercache', '--no-dts', '--no-clean']
    await promisify(execFile)(process.execPath, [...tsdown, '--out-dir', join(this.dir, 'dist/lib')], {
      cwd: root,
    })
  }

  write(name: string, text: string): void {
    writeFileSync(join(this.dir, name), text)
  }

  /** What Node prints. It rejects with all the output if the exit code is not 0. */
  async node(...words: string[]): Promise<string> {
    const running = promisify(execFile)(process.execPath, words, { cwd: this.dir, timeout: 150_000 })
    const { stdout } = await running.catch((error) => {
      throw new Error(error.stderr + error.stdout)
    })
    return stdout
  }

  remove(): void {
    rmSync(this.dir, { recursive: true, force: true })
  }
}
