import type { ListingSummary } from 'marketplace'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { Scene } from '../illustrations/scene.tsx'
import { Rating } from '../reviews/rating.tsx'
import { euros } from '../ui/format.ts'
import { FavoriteButton } from './favorite-button.tsx'
import { kindLabels } from './labels.ts'
import { SelectBox } from './selection.tsx'
import { usePrefetchListing } from './use-prefetch-listing.ts'

interface GridProps {
  listings: readonly ListingSummary[]
  selectable?: boolean
}

export function ListingGrid({ listings, selectable }: GridProps): ReactNode {
  return (
    <div className="grid">
      {listings.map((listing) => (
        <ListingCard key={listing.id} listing={listing}>
          {selectable && <SelectBox listing={listing} />}
        </ListingCard>
      ))}
    </div>
  )
}

function ListingCard(props: { listing: ListingSummary; children: ReactNode }): ReactNode {
  const { listing, children } = props
  return (
    <article className="listing-card">
      <Scene of={listing} />
      <h2>
        <Link href={`/stays/${listing.slug}`} {...usePrefetchListing(listing)}>
          {listing.title}
        </Link>
      </h2>
      <p className="muted">
        {kindLabels[listing.kind]} in {listing.city} · by {listing.host.name}
      </p>
      <p className="row spread">
        <span>
          <strong>{euros(listing.price)}</strong> a night
        </span>
        <Rating of={listing} />
      </p>
      <FavoriteButton listing={listing} />
      {children}
    </article>
  )
}

export function GridPlaceholder(): ReactNode {
  return (
    <div className="grid">
      {Array.from({ length: 6 }, (_, at) => (
        <div key={at} className="skeleton" />
      ))}
    </div>
  )
}
