import { expect, it } from 'vitest'
import { checkBlocks } from './check-blocks.ts'

const PRELUDE = `
import { defineEntity, memoryRepository, typeOf } from 'freshkit'
import { createQueryHooks } from 'freshkit/react'
import { z } from 'zod'
`

const SCHEMAS = {
  zod: 'z.object({ id: z.number(), title: z.string(), city: z.string() })',
  typeOf: 'typeOf<{ id: number; title: string; city: string }>()',
}

/** By the wrong field, which the error must name. */
const MISTAKES = {
  town: `defineEntity({ name: 'listing', schema, lists: { dependsOn: ['city', 'town'] } })`,
  cost: `defineEntity({ name: 'listing', schema, queries: { stats: { dependsOn: ['cost'] } } })`,
  titel: `
    const listing = defineEntity({ name: 'listing', schema })
    const { useUpdateListing } = createQueryHooks(listing, memoryRepository(listing))
    useUpdateListing().mutate({ id: 1, patch: { titel: 'Loft' } })`,
}

it('reports a wrong field in dependsOn or in a patch as one short error that names it', () => {
  const cases = Object.entries(SCHEMAS).flatMap(([vendor, schema]) =>
    Object.entries(MISTAKES).map(([field, mistake]) => ({
      page: `${vendor}-${field}`,
      field,
      code: `${PRELUDE}\nconst schema = ${schema}\n${mistake}`,
    })),
  )
  const problems = checkBlocks(
    new Map(cases.map(({ page, code }) => [page, [{ file: 'mistake.ts', code, line: 0 }]])),
  )
  for (const { page, field } of cases) {
    const messages = problems.filter((problem) => problem.page === page).map((p) => p.message)
    expect(messages).toEqual([expect.stringMatching(new RegExp(`error TS.*['"]${field}['"]`))])
    expect(messages[0]!.length, messages[0]).toBeLessThan(250)
  }
}, 120_000)
