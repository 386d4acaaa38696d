import type { Listing } from '../entities/listing.ts'

/** The fields that a listing gets from its reviews: their mean to one decimal, and their number. */
export function ratingOf(
  reviews: readonly { stars: number }[],
): Pick<Listing, 'rating' | 'reviewCount'> {
  const reviewCount = reviews.length
  const stars = reviews.reduce((sum, review) => sum + review.stars, 0)
  return { rating: reviewCount ? Math.round((10 * stars) / reviewCount) / 10 : null, reviewCount }
}
