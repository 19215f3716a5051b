import { readFileSync } from 'node:fs'
import { decodeReport } from '@tiercache/operator'
import { expect, test } from 'vitest'

const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'))

test('a count that an earlier release does not report reads as 0', () => {
  const report = fixture('report-1')
  for (const { figures } of [report, ...report.caches]) delete figures.bloomAnswers
  const figures = { l1Hits: 9, bloomAnswers: 0 }
  expect(decodeReport(JSON.stringify(report))).toMatchObject({ figures, caches: [{ figures }] })
})

test('the optional fields of version 1 stay readable', () => {
  const { version: _, ...report } = fixture('report-1-full')
  expect(decodeReport(JSON.stringify(fixture('report-1-full')))).toMatchObject(report)
})

test.each([
  ['"code":"ECONNRESET"', '"code":{}'],
  ['"age":90000', '"age":"old"'],
  ['"lag":12', '"lag":[]'],
])('a report is skipped if %s is %s', (right, wrong) => {
  expect(decodeReport(JSON.stringify(fixture('report-1-full')).replace(right, wrong))).toBeUndefined()
})
