import { defineEntity, presets, type inferRow } from 'freshkit'
import { z } from 'zod'

export const cities = ['Amsterdam', 'Bergen', 'Lisbon', 'Ljubljana', 'Lyon', 'Porto'] as const
export const kinds = ['apartment', 'house', 'cabin', 'boat'] as const
export const sorts = ['newest', 'cheapest', 'dearest', 'topRated'] as const

const NewListingSchema = z.object({
  title: z.string().trim().min(3, 'Use at least 3 characters').max(80, 'Use at most 80 characters'),
  description: z.string().trim().max(1000, 'Use at most 1,000 characters'),
  city: z.enum(cities),
  kind: z.enum(kinds),
  /** Euros a night. */
  price: z.int('Use whole euros').min(10, 'Ask at least €10').max(5000, 'Ask at most €5,000'),
  guests: z.int('Use a whole number').min(1, 'Allow at least 1').max(16, 'Allow at most 16'),
  hostId: z.int(),
})

const ListingSchema = NewListingSchema.extend({
  id: z.int(),
  slug: z.string(),
  favorite: z.boolean(),
  host: z.object({ id: z.int(), name: z.string() }),
  /** `null` until the first review. */
  rating: z.number().nullable(),
  reviewCount: z.int(),
  revision: z.int(),
  deletedAt: z.string().nullable(),
})

const ListingSummarySchema = ListingSchema.omit({ description: true })

const ListingFilterSchema = z.object({
  city: z.enum(cities).optional(),
  kind: z.enum(kinds).optional(),
  hostId: z.int().optional(),
  sort: z.enum(sorts).optional(),
  /** `true` lists the trash. */
  deleted: z.boolean().optional(),
})

const PriceStatsSchema = z.object({ min: z.number(), median: z.number(), max: z.number() })

const SearchHitSchema = ListingSchema.pick({
  id: true,
  slug: true,
  title: true,
  city: true,
  kind: true,
})

export const listing = defineEntity({
  name: 'listing',
  schema: ListingSchema,
  freshness: { staleTime: '5m', gcTime: '10m' },
  parseId: Number,
  version: 'revision',
  softDelete: 'deletedAt',
  inputs: {
    create: NewListingSchema,
    update: NewListingSchema.extend({ favorite: z.boolean() }).partial(),
  },
  lists: {
    params: ListingFilterSchema,
    schema: ListingSummarySchema,
    // An edit to any other field, such as the title, reaches every list with no request.
    dependsOn: ['city', 'kind', 'hostId', 'price', 'rating', 'deletedAt'],
    matches: (row, { city, kind, hostId, deleted = false }) =>
      (!city || row.city === city) &&
      (!kind || row.kind === kind) &&
      (hostId === undefined || row.hostId === hostId) &&
      (row.deletedAt !== null) === deleted,
  },
  lookups: { slug: { normalize: (slug) => slug.toLowerCase() } },
  embeds: { host: (row) => row.hostId },
  queries: {
    priceStats: {
      params: ListingFilterSchema.pick({ city: true, kind: true }),
      result: z.object({ prices: PriceStatsSchema.nullable() }),
      dependsOn: ['city', 'kind', 'price', 'deletedAt'],
    },
    search: {
      params: z.object({ text: z.string().max(80) }),
      result: z.array(SearchHitSchema),
      freshness: presets.search,
    },
  },
})

/** What the API serves and the client calls. */
export const listingOperations = [
  'get',
  'getMany',
  'getBy',
  'list',
  'count',
  'page',
  'create',
  'update',
  'delete',
  'deleteMany',
  'restore',
  'forceDelete',
  'priceStats',
  'search',
] as const

export type Listing = inferRow<typeof listing>
export type NewListing = z.infer<typeof NewListingSchema>
export type ListingSummary = z.infer<typeof ListingSummarySchema>
export type ListingFilter = z.infer<typeof ListingFilterSchema>
export type PriceStats = z.infer<typeof PriceStatsSchema>
export type SearchHit = z.infer<typeof SearchHitSchema>
