import { z } from 'zod'
import { defineEntity, memoryRepository } from '../../core/index.ts'

const fields = { slug: z.string(), title: z.string().min(1), city: z.string(), price: z.number() }

export const listing = defineEntity({
  name: 'listing',
  schema: z.object({
    id: z.number(),
    ...fields,
    revision: z.number(),
    deletedAt: z.string().nullable(),
  }),
  parseId: Number,
  version: 'revision',
  softDelete: 'deletedAt',
  freshness: { staleTime: '5m', visibility: 'public' },
  inputs: { create: z.object(fields), update: z.object(fields).partial() },
  lists: {
    params: z.object({ city: z.string().optional(), deleted: z.boolean().optional() }),
    dependsOn: ['city', 'deletedAt'],
  },
  lookups: { slug: { normalize: (slug) => slug.toLowerCase() } },
  queries: {
    cheapest: {
      params: z.object({ below: z.number() }),
      result: z.array(z.string()),
      dependsOn: ['price'],
      freshness: { staleTime: '1m' },
    },
  },
  commands: { discount: { input: z.object({ by: z.number() }) } },
})

export const everyOperation = [
  'get',
  'getMany',
  'getBy',
  'list',
  'count',
  'page',
  'create',
  'update',
  'delete',
  'restore',
  'forceDelete',
  'deleteMany',
  'cheapest',
  'discount',
] as const

const kept = { revision: 1, deletedAt: null }

export const loft = { id: 1, slug: 'loft', title: 'Loft', city: 'Lyon', price: 90, ...kept }
export const barn = { id: 2, slug: 'barn', title: 'Barn', city: 'Lyon', price: 60, ...kept }
export const boat = { id: 3, slug: 'boat', title: 'Boat', city: 'Nice', price: 120, ...kept }

export function createListings() {
  return memoryRepository(listing, [loft, barn, boat], {
    pageSize: 2,
    queries: {
      cheapest: (rows, { below }) => rows.filter((row) => row.price < below).map((row) => row.slug),
    },
    commands: { discount: (row, { by }) => ({ price: row.price - by }) },
  })
}
