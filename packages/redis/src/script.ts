import { createHash } from 'node:crypto'

/** A Lua script, which Redis runs as one atomic step. */
export class Script {
  readonly source: string
  readonly sha: string

  constructor(source: string) {
    this.source = source
    this.sha = createHash('sha1').update(source).digest('hex')
  }
}
