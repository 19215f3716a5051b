import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { brokenLinks } from './links.ts'

const root = join(import.meta.dirname, '../..')
const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'))
const pages = ['README.md', 'CONTRIBUTING.md', ...docs.map((name) => `docs/${name}`)]

const ROTTEN = `
## The \`wrap\` call, in short

[here](#the-wrap-call-in-short), [by name](page.md#the-wrap-call-in-short), [elsewhere](https://example.com/a#b)
[no heading](#wrap), ![no file](missing.png), [a comment](#install), \`list[0](code)\`

\`\`\`sh
# install
\`\`\`
`

test.each(pages)('every link in %s leads to a file, and to a heading if it names one', (page) => {
  expect(brokenLinks(join(root, page))).toEqual([])
})

test('a link to a missing file or heading is reported, and code is neither link nor heading', () => {
  const folder = mkdtempSync(join(tmpdir(), 'tiercache-links-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'page.md'), ROTTEN)

  expect(brokenLinks(join(folder, 'page.md'))).toEqual(['#wrap', 'missing.png', '#install'])
})
