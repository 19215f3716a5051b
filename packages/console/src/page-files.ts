// The build runs this module and puts its result in its place. So a package holds the page as text, needs
// no bundler, reads no file, and still works when an application bundles it in turn.
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

const FOLDER = new URL('page/', import.meta.url)
const STYLES = ['theme', 'layout', 'controls', 'figures', 'diagnosis'].map((name) => `./styles/${name}.css`)
const LIBRARIES = ['preact', 'uplot']

/** The text of each file that the page is made of, by name. */
export async function pageFiles(): Promise<Record<string, string>> {
  const { resolve } = createRequire(FOLDER)
  const read = (name: string): Promise<string> => readFile(resolve(name), 'utf8')
  const licences = LIBRARIES.map(async (name) => {
    const licence = resolve(`${name}/package.json`).replace(/package\.json$/, 'LICENSE')
    return `/*! ${name}\n${await read(licence)}*/\n`
  })
  const styles = ['uplot/dist/uPlot.min.css', ...STYLES].map(read)
  return {
    'index.html': await read('./index.html'),
    'icon.svg': await read('./icon.svg'),
    'page.css': (await Promise.all(styles)).join('\n'),
    'page.js': (await Promise.all([...licences, bundle()])).join(''),
  }
}

async function bundle(): Promise<string> {
  const { Rolldown } = await import('tsdown')
  const { output } = await Rolldown.build({
    input: fileURLToPath(new URL('main.tsx', FOLDER)),
    tsconfig: fileURLToPath(new URL('tsconfig.json', FOLDER)),
    platform: 'browser',
    transform: { target: 'es2022' },
    // An import that is not found would otherwise be left for the browser to fail on.
    onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
    output: { minify: true },
    write: false,
  })
  return output[0].code
}
