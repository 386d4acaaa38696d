import type { Listing, ListingFilter } from '../entities/listing.ts'

/** Rows in a page of listings. */
export const PAGE_SIZE = 12

type Sortable = Pick<Listing, 'id' | 'price' | 'rating'>

/** The order of a list of listings. Ties go to the newer one, so that pages never overlap. */
export function compareListings(a: Sortable, b: Sortable, { sort }: ListingFilter): number {
  const difference = {
    newest: 0,
    cheapest: a.price - b.price,
    dearest: b.price - a.price,
    topRated: (b.rating ?? 0) - (a.rating ?? 0),
  }[sort ?? 'newest']
  return difference || newestFirst(a, b)
}

/** The order of reviews. Ids grow, so the larger is the newer. */
export function newestFirst(a: { id: number }, b: { id: number }): number {
  return b.id - a.id
}
