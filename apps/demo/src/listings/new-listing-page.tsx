import { DoorClosed } from 'lucide-react'
import { SITE } from 'marketplace'
import type { ReactNode } from 'react'
import { Link, useLocation } from 'wouter'
import { useGetSettings } from '../settings/hooks.ts'
import { Notice } from '../ui/notice.tsx'
import { PageHeading } from '../ui/page-heading.tsx'
import { useCreateListing } from './hooks.ts'
import { ListingForm } from './listing-form.tsx'

export function NewListingPage(): ReactNode {
  const [, navigate] = useLocation()
  const create = useCreateListing()
  // Settings are `strong`, so every visit asks the server again.
  const { data: settings } = useGetSettings(SITE)

  return (
    <div className="narrow">
      <PageHeading title="New listing">Tell travellers about your place.</PageHeading>
      {settings?.acceptsListings === false ? (
        <Notice icon={DoorClosed} title="New listings are paused">
          <Link href="/settings">Open the settings</Link>
        </Notice>
      ) : (
        <ListingForm
          initial={{ price: 100, guests: 2 }}
          write={create}
          action="Publish listing"
          onSubmit={(input) =>
            create.mutate(input, { onSuccess: (row) => navigate(row ? `/stays/${row.slug}` : '/') })
          }
        />
      )}
    </div>
  )
}
