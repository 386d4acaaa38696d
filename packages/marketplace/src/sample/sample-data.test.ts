import { expect, it } from 'vitest'
import { host, listing, review, sampleData, settings } from '../index.ts'

it.each([
  ['listings', listing],
  ['hosts', host],
  ['reviews', review],
  ['settings', settings],
] as const)('sample %s pass their schema and have ids of their own', async (table, entity) => {
  const rows = sampleData()[table]
  for (const row of rows) {
    expect(await entity.schema!['~standard'].validate(row)).toEqual({ value: row })
  }
  expect(new Set(rows.map((row) => row.id)).size).toBe(rows.length)
})

it('gives each caller a copy', () => {
  sampleData().hosts[0]!.name = 'Changed'
  expect(sampleData().hosts[0]!.name).not.toBe('Changed')
})
