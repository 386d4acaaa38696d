import type { Listing, ListingFilter, PriceStats } from '../entities/listing.ts'

/** What the listings of a city and kind cost; `prices` is `null` where there are none. */
export function priceStats(
  rows: readonly Pick<Listing, 'city' | 'kind' | 'price'>[],
  { city, kind }: Pick<ListingFilter, 'city' | 'kind'>,
): { prices: PriceStats | null } {
  const prices = rows
    .filter((row) => (!city || row.city === city) && (!kind || row.kind === kind))
    .map((row) => row.price)
    .sort((a, b) => a - b)
  if (!prices.length) return { prices: null }
  const middle = (prices.length - 1) / 2
  const median = Math.round((prices[Math.floor(middle)]! + prices[Math.ceil(middle)]!) / 2)
  return { prices: { min: prices[0]!, median, max: prices.at(-1)! } }
}
