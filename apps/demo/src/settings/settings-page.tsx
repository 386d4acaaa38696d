import { SITE } from 'marketplace'
import type { ReactNode } from 'react'
import { Field, Form } from '../ui/form.tsx'
import { Loaded } from '../ui/loaded.tsx'
import { PageHeading } from '../ui/page-heading.tsx'
import { toast } from '../ui/toast.tsx'
import { useGetSettings, useUpdateSettings } from './hooks.ts'

export function SettingsPage(): ReactNode {
  const query = useGetSettings(SITE)
  const update = useUpdateSettings({ onSuccess: () => toast('Settings saved') })
  const save = (entry: (name: string) => string): void =>
    update.mutate({
      id: SITE,
      patch: { announcement: entry('announcement'), acceptsListings: !!entry('acceptsListings') },
    })

  return (
    <div className="narrow">
      <PageHeading title="Site settings">
        These must never be old, so every visit checks them with the server.
      </PageHeading>
      <Loaded query={query}>
        {({ announcement, acceptsListings }) => (
          <Form write={update} action="Save settings" onSubmit={save}>
            {/* The keys give each control the newer value when the check brings one. */}
            <Field name="announcement" label="Announcement above every page">
              {(props) => <input {...props} key={announcement} defaultValue={announcement} />}
            </Field>
            <label key={`${acceptsListings}`} className="row">
              <input type="checkbox" name="acceptsListings" defaultChecked={acceptsListings} />
              Accept new listings
            </label>
          </Form>
        )}
      </Loaded>
    </div>
  )
}
