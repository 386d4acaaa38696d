import { defineEntity, memoryRepository, typeOf } from 'freshkit'
import { createQueryHooks } from 'freshkit/react'
import { changeFeed, restHandler, restRepository } from 'freshkit/rest'

export const bare = defineEntity({ name: 'bare' })
export const listing = defineEntity({
  name: 'listing',
  schema: typeOf<{ id: number; slug: string }>(),
  lookups: { slug: {} },
  queries: { stats: { result: typeOf<number>() } },
  commands: { publish: {} },
})

export const database = memoryRepository(listing)
export const handler = restHandler(listing, database)
export const feed = changeFeed([listing], { authorize: 'public' })
export const hooks = createQueryHooks(listing, restRepository(listing, { baseUrl: '/api' }))
export const {
  useGetListing,
  useGetManyListings,
  useInfiniteListings,
  useListingStats,
  useUpdateListing,
  usePublishListing,
  listingKeys,
  listingQueries,
} = createQueryHooks(listing, database)
export const options = listingQueries.get(1)
