// The names of the subjects, each a file in subjects/, and what they need before they can run.
import { releaseMissing } from '../test/release/released.ts'
import { setUpNode22 } from './set-up.ts'

/** tiercache, and the peers that run on every Node.js that it does. */
export const LIBRARIES = ['tiercache', 'layered-loader', 'bentocache', 'cacheable', 'cache-manager'] as const

export const ALL_LIBRARIES: readonly string[] = [...LIBRARIES, 'layered-loader-16', 'release', 'baseline']

/** The libraries without the release, if this checkout cannot build that. */
export function available(libraries: readonly string[]): readonly string[] {
  if (releaseMissing === undefined || !libraries.includes('release')) return libraries
  console.error(`The release is left out, since ${releaseMissing}.`)
  return libraries.filter((library) => library !== 'release')
}

/** The path of the Node.js that runs a library. Version 22 or later is set up when it is first needed. */
export function nodeFor(library: string, node22: boolean): string {
  return node22 || library === 'layered-loader-16' ? setUpNode22() : process.execPath
}
