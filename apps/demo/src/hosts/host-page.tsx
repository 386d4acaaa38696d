import { House } from 'lucide-react'
import type { Host } from 'marketplace'
import type { ReactNode } from 'react'
import { useListListings } from '../listings/hooks.ts'
import { GridPlaceholder, ListingGrid } from '../listings/listing-grid.tsx'
import { Field, Form } from '../ui/form.tsx'
import { Loaded } from '../ui/loaded.tsx'
import { NotFound, Notice } from '../ui/notice.tsx'
import { PageHeading } from '../ui/page-heading.tsx'
import { toast } from '../ui/toast.tsx'
import { useGetHost, useUpdateHost } from './hooks.ts'

export function HostPage({ id }: { id: number }): ReactNode {
  const known = Number.isSafeInteger(id)
  const query = useGetHost(known ? id : null)
  if (!known) return <NotFound />
  return (
    <Loaded query={query}>
      {(host) => (
        <div key={host.id} className="stack">
          <PageHeading title={host.name}>{host.bio}</PageHeading>
          <details className="card narrow">
            <summary>Edit profile</summary>
            <ProfileForm host={host} />
          </details>
          <HostListings hostId={host.id} />
        </div>
      )}
    </Loaded>
  )
}

function ProfileForm({ host }: { host: Host }): ReactNode {
  // A listing `embeds` its host, so a new name reaches this host's listings and no others.
  const update = useUpdateHost({ onSuccess: () => toast('Profile saved') })
  return (
    <Form
      write={update}
      action="Save profile"
      onSubmit={(entry) =>
        update.mutate({ id: host.id, patch: { name: entry('name'), bio: entry('bio') } })
      }
    >
      <Field name="name" label="Name">
        {(props) => <input {...props} defaultValue={host.name} />}
      </Field>
      <Field name="bio" label="About">
        {(props) => <textarea {...props} defaultValue={host.bio} />}
      </Field>
    </Form>
  )
}

function HostListings({ hostId }: { hostId: number }): ReactNode {
  const query = useListListings({ hostId })
  return (
    <Loaded query={query} placeholder={<GridPlaceholder />}>
      {(listings) =>
        listings.length ? (
          <ListingGrid listings={listings} />
        ) : (
          <Notice icon={House} title="No listings">
            <p>This host has nothing to let just now.</p>
          </Notice>
        )
      }
    </Loaded>
  )
}
