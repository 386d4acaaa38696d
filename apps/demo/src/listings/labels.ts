import type { Listing, ListingFilter } from 'marketplace'

export const kindLabels: Record<Listing['kind'], string> = {
  apartment: 'Apartment',
  house: 'House',
  cabin: 'Cabin',
  boat: 'Boat',
}

export const sortLabels: Record<NonNullable<ListingFilter['sort']>, string> = {
  newest: 'Newest',
  cheapest: 'Lowest price',
  dearest: 'Highest price',
  topRated: 'Top rated',
}
