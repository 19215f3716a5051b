import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { blocksOf } from './blocks.ts'
import { root, typeErrors } from './type-check.ts'

const docs = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
// The ORM recipes need a generated Prisma client, so test/libraries compiles them, and runs them too.
const isChecked = (name: string) => name.endsWith('.md') && name !== 'orms.md'
const pages = ['README.md', ...docs.filter(isChecked).map((name) => `docs/${name}`)]

const ROTTEN = `
\`\`\`ts
import { memoryHub } from 'tiercache'
const manager = memoryHub({ maxEntries: 'many' })
\`\`\`

- In a list:

  \`\`\`ts
  await manager.close()
  \`\`\`
`

let errors: string[]
const errorsOf = (page) => errors.filter((error) => error.startsWith(`${page}:`))

beforeAll(() => {
  const blocks = pages.flatMap((page) => blocksOf(page, readFileSync(join(root, page), 'utf8')))
  errors = typeErrors([...blocks, ...blocksOf('rotten.md', ROTTEN)])
}, 180_000)

test.each(pages)('the code in %s compiles against the sources', (page) => {
  expect(errorsOf(page)).toEqual([])
})

test('a block that misuses the API, or leans on another block, is reported with its line', () => {
  expect(errorsOf('rotten.md')).toEqual([
    "rotten.md:4: Type 'string' is not assignable to type 'number'.",
    "rotten.md:10: Cannot find name 'manager'.",
  ])
})
