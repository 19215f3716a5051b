import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const FENCED = /^([ \t]*)(`{3,}).*\n[\s\S]*?^\1\2/gm
const INLINE_CODE = /`[^`\n]*`/g
const LINK = /\]\(([^)\s]+)[^)]*\)/g
const HEADING = /^#+ +(.*)$/gm
const SCHEME = /^[a-z]+:/

/** The links of a Markdown file that lead to no file, or to no heading in it. Other sites are not asked. */
export function brokenLinks(file: string): string[] {
  return [...proseOf(file).replace(INLINE_CODE, '').matchAll(LINK)]
    .map(([, link = '']) => link)
    .filter((link) => !SCHEME.test(link) && !resolves(link, file))
}

function resolves(link: string, from: string): boolean {
  const [path, anchor] = link.split('#')
  const file = path ? join(dirname(from), path) : from
  return existsSync(file) && (anchor === undefined || anchorsOf(file).includes(anchor))
}

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(file: string): string[] {
  return [...proseOf(file).matchAll(HEADING)].map(([, heading = '']) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )
}

function proseOf(file: string): string {
  return readFileSync(file, 'utf8').replace(FENCED, '')
}
