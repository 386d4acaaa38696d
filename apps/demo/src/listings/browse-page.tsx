import './listings.css'
import { MapPinOff } from 'lucide-react'
import type { ReactNode } from 'react'
import { counted, euros } from '../ui/format.ts'
import { LoadMore } from '../ui/load-more.tsx'
import { Loaded } from '../ui/loaded.tsx'
import { Notice } from '../ui/notice.tsx'
import { PageHeading } from '../ui/page-heading.tsx'
import { Filters } from './filters.tsx'
import { useInfiniteListings, useListingPriceStats } from './hooks.ts'
import { GridPlaceholder, ListingGrid } from './listing-grid.tsx'
import { SelectionBar } from './selection.tsx'
import { useBrowseStore } from './store.ts'

export function BrowsePage(): ReactNode {
  const filter = useBrowseStore((state) => state.filter)
  const listings = useInfiniteListings(filter)
  const prices = useListingPriceStats({ city: filter.city, kind: filter.kind }).data?.prices
  const total = listings.data?.pages[0]?.total

  return (
    <>
      <PageHeading title={filter.city ? `Stays in ${filter.city}` : 'Small places worth the trip'}>
        {total === undefined ? 'Stays' : counted(total, 'stay')}
        {prices && ` from ${euros(prices.min)} a night, typically ${euros(prices.median)}`}
      </PageHeading>
      <Filters />
      <Loaded query={listings} placeholder={<GridPlaceholder />}>
        {({ pages }) =>
          total === 0 ? (
            <Notice icon={MapPinOff} title="No stays match">
              <p>Try another city, or another kind of place.</p>
            </Notice>
          ) : (
            <ListingGrid listings={pages.flatMap((page) => page.rows)} selectable />
          )
        }
      </Loaded>
      <LoadMore query={listings} />
      <SelectionBar />
    </>
  )
}
