import { Pencil, Trash2 } from 'lucide-react'
import type { Listing } from 'marketplace'
import type { ReactNode } from 'react'
import { Link, useLocation } from 'wouter'
import { Scene } from '../illustrations/scene.tsx'
import { Rating } from '../reviews/rating.tsx'
import { Reviews } from '../reviews/reviews.tsx'
import { Avatar } from '../ui/avatar.tsx'
import { counted, euros } from '../ui/format.ts'
import { Loaded } from '../ui/loaded.tsx'
import { PageHeading } from '../ui/page-heading.tsx'
import { toast } from '../ui/toast.tsx'
import { FavoriteButton } from './favorite-button.tsx'
import { useDeleteListing, useGetListingBySlug } from './hooks.ts'
import { kindLabels } from './labels.ts'
import { useBrowseStore } from './store.ts'

export function ListingPage({ slug }: { slug: string }): ReactNode {
  const query = useGetListingBySlug(slug)
  return (
    <Loaded query={query}>
      {(listing) => (
        <div key={listing.id}>
          <PageHeading title={listing.title}>
            {kindLabels[listing.kind]} in {listing.city} · {counted(listing.guests, 'guest')}
          </PageHeading>
          <div className="listing-hero">
            <Scene of={listing} />
            <FavoriteButton listing={listing} />
            <Summary listing={listing} />
          </div>
          <Reviews listingId={listing.id} />
        </div>
      )}
    </Loaded>
  )
}

function Summary({ listing }: { listing: Listing }): ReactNode {
  return (
    <section aria-label="Summary" className="card stack">
      <p className="row spread">
        <span>
          <strong className="price">{euros(listing.price)}</strong> a night
        </span>
        <Rating of={listing} />
      </p>
      <p className="prose">{listing.description}</p>
      <Link href={`/hosts/${listing.hostId}`} className="row">
        <Avatar name={listing.host.name} /> Hosted by {listing.host.name}
      </Link>
      <div className="row">
        <Link href={`/stays/${listing.slug}/edit`} className="button">
          <Pencil /> Edit
        </Link>
        <TrashButton id={listing.id} />
      </div>
    </section>
  )
}

function TrashButton({ id }: { id: number }): ReactNode {
  const [, navigate] = useLocation()
  const deselect = useBrowseStore((state) => state.deselect)
  const remove = useDeleteListing({
    optimistic: true,
    onSuccess: () => toast('Moved to the trash'),
  })
  function moveToTrash(): void {
    remove.mutate(id)
    deselect([id])
    navigate('/')
  }
  return (
    <button className="button danger" onClick={moveToTrash}>
      <Trash2 /> Move to trash
    </button>
  )
}
