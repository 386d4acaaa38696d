import { Heart } from 'lucide-react'
import type { ListingSummary } from 'marketplace'
import type { ReactNode } from 'react'
import { useUpdateListing } from './hooks.ts'

export function FavoriteButton({ listing }: { listing: ListingSummary }): ReactNode {
  // The heart fills at once wherever the listing is shown, and empties if the write is refused.
  const update = useUpdateListing({ optimistic: true })
  return (
    <button
      className="favorite"
      aria-label={`Favourite ${listing.title}`}
      aria-pressed={listing.favorite}
      onClick={() => update.mutate({ id: listing.id, patch: { favorite: !listing.favorite } })}
    >
      <Heart />
    </button>
  )
}
