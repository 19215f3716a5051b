import { dirname, join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { releasedFile, releaseMissing } from '../release/released.ts'

const root = join(import.meta.dirname, '../..')

/** The errors in a program of this folder, with `tiercache` taken from the sources in `tree`. */
function typeErrors(name: string, tree: string): string[] {
  const { config } = ts.readConfigFile(join(tree, 'tsconfig.base.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, tree)
  const file = join(import.meta.dirname, name)
  const program = ts.createProgram([file], options)
  expect(program.getSourceFile(join(tree, 'src/index.ts'))).toBeDefined()
  const source = program.getSourceFile(file) as ts.SourceFile
  return program.getSemanticDiagnostics(source).map(({ start = 0, messageText }) => {
    const { line } = source.getLineAndCharacterOfPosition(start)
    return `${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
  })
}

const release = () => join(dirname(releasedFile('index.js')), '../..')

test.skipIf(releaseMissing)(
  'the awkward program compiles against the release',
  () => {
    expect(typeErrors('released.ts', release())).toEqual([])
  },
  180_000,
)

test('it compiles against the working tree', () => {
  expect(typeErrors('released.ts', root)).toEqual([])
}, 180_000)

test('types come from loaders and schemas, and misspelt names and changes of frozen values are errors', () => {
  expect(typeErrors('inferred.ts', root)).toEqual([])
}, 180_000)
