import type { ReactNode } from 'react'
import { Link, useLocation } from 'wouter'
import { Loaded } from '../ui/loaded.tsx'
import { PageHeading } from '../ui/page-heading.tsx'
import { useGetListingBySlug, useUpdateListing } from './hooks.ts'
import { ListingForm } from './listing-form.tsx'

export function EditListingPage({ slug }: { slug: string }): ReactNode {
  const [, navigate] = useLocation()
  const query = useGetListingBySlug(slug)
  const update = useUpdateListing()
  const page = `/stays/${slug}`
  return (
    <Loaded query={query}>
      {(listing) => (
        <div key={listing.id} className="narrow">
          <PageHeading title="Edit listing">
            <Link href={page}>Back to {listing.title}</Link>
          </PageHeading>
          <ListingForm
            initial={listing}
            write={update}
            action="Save changes"
            onSubmit={(patch) =>
              update.mutate({ id: listing.id, patch }, { onSuccess: () => navigate(page) })
            }
          />
        </div>
      )}
    </Loaded>
  )
}
