export { cacheConsole } from './console.ts'
export type { ConsoleHandler } from './handler.ts'
export type { ConsoleOptions } from './options.ts'
