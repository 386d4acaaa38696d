import { createQueryHooks } from 'freshkit/react'
import { restRepository } from 'freshkit/rest'
import { listing, listingOperations } from 'marketplace'
import { api } from '../api.ts'

export const {
  useGetListingBySlug,
  useListListings,
  useInfiniteListings,
  useCountListings,
  useListingPriceStats,
  useListingSearch,
  useCreateListing,
  useUpdateListing,
  useDeleteListing,
  useDeleteManyListings,
  useRestoreListing,
  useForceDeleteListing,
  listingQueries,
} = createQueryHooks(listing, restRepository(listing, { ...api, operations: listingOperations }))
