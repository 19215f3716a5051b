import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'

export const MODES = {
  'standard decorators': { experimentalDecorators: false },
  experimentalDecorators: { experimentalDecorators: true, emitDecoratorMetadata: true },
}

/** Compiles a file of this folder as `tsc` would, and gives its exports. It may import types only. */
export function load<Exports>(name: string, mode: ts.CompilerOptions): Exports {
  const compilerOptions = { ...mode, module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 }
  const source = readFileSync(join(import.meta.dirname, name), 'utf8')
  const exports = {}
  new Function('exports', ts.transpileModule(source, { compilerOptions }).outputText)(exports)
  return exports as Exports
}

/** The type errors in a file of this folder. */
export function typeErrors(name: string, mode: ts.CompilerOptions): string[] {
  const root = join(import.meta.dirname, '../../../..')
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent({ ...config, files: [name] }, ts.sys, root)
  const file = join(import.meta.dirname, name)
  const program = ts.createProgram([file], { ...options, ...mode })
  const source = program.getSourceFile(file) as ts.SourceFile
  const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
  return errors.map(({ start = 0, messageText }) => {
    const { line } = source.getLineAndCharacterOfPosition(start)
    return `${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
  })
}
