import { expect, test } from 'vitest'
import { MODES, typeErrors } from './compiler.ts'

test.each(Object.entries(MODES))('under %s, right uses compile and wrong ones do not', (_, mode) => {
  expect(typeErrors('typed.ts', mode)).toEqual([])
})
