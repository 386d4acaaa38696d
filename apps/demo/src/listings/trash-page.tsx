import { RotateCcw, Trash2 } from 'lucide-react'
import type { ListingSummary } from 'marketplace'
import type { ReactNode } from 'react'
import { Scene } from '../illustrations/scene.tsx'
import { Loaded } from '../ui/loaded.tsx'
import { Notice } from '../ui/notice.tsx'
import { PageHeading } from '../ui/page-heading.tsx'
import { toast } from '../ui/toast.tsx'
import { useForceDeleteListing, useListListings, useRestoreListing } from './hooks.ts'

export function TrashPage(): ReactNode {
  const query = useListListings({ deleted: true })
  return (
    <div className="narrow stack">
      <PageHeading title="Trash">Travellers cannot see these listings.</PageHeading>
      <Loaded query={query}>
        {(listings) =>
          listings.length ? (
            listings.map((listing) => <TrashedListing key={listing.id} listing={listing} />)
          ) : (
            <Notice icon={Trash2} title="The trash is empty">
              <p>A listing that you remove waits here until you restore or delete it.</p>
            </Notice>
          )
        }
      </Loaded>
    </div>
  )
}

function TrashedListing({ listing }: { listing: ListingSummary }): ReactNode {
  const restore = useRestoreListing({ onSuccess: () => toast(`Restored ${listing.title}`) })
  const forceDelete = useForceDeleteListing()
  const busy = restore.isPending || forceDelete.isPending
  return (
    <article className="trashed card row">
      <Scene of={listing} />
      <div>
        <h2>{listing.title}</h2>
        <p className="muted">{listing.city}</p>
      </div>
      <button className="button" disabled={busy} onClick={() => restore.mutate(listing.id)}>
        <RotateCcw /> Restore
      </button>
      <button
        className="button danger"
        disabled={busy}
        onClick={() => {
          if (confirm(`Delete “${listing.title}” for good?`)) forceDelete.mutate(listing.id)
        }}
      >
        Delete for good
      </button>
    </article>
  )
}
