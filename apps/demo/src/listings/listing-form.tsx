import { cities, kinds, type NewListing } from 'marketplace'
import type { ReactNode } from 'react'
import { useListHosts } from '../hosts/hooks.ts'
import { Field, Form, type Write } from '../ui/form.tsx'
import { Loaded } from '../ui/loaded.tsx'
import { kindLabels } from './labels.ts'

interface ListingFormProps {
  initial: Partial<NewListing>
  write: Write
  action: string
  onSubmit: (values: NewListing) => void
}

export function ListingForm({ initial, onSubmit, ...form }: ListingFormProps): ReactNode {
  const hostsQuery = useListHosts()
  const submit = (entry: (name: keyof NewListing) => string): void =>
    onSubmit({
      title: entry('title'),
      description: entry('description'),
      city: entry('city') as NewListing['city'],
      kind: entry('kind') as NewListing['kind'],
      price: Number(entry('price')),
      guests: Number(entry('guests')),
      hostId: Number(entry('hostId')),
    })

  return (
    <Loaded query={hostsQuery}>
      {(hosts) => (
        <Form {...form} onSubmit={submit}>
          <Field name="title" label="Title">
            {(props) => <input {...props} defaultValue={initial.title} />}
          </Field>
          <Field name="description" label="Description">
            {(props) => <textarea {...props} rows={4} defaultValue={initial.description} />}
          </Field>
          <div className="field-row">
            <Field name="city" label="City">
              {(props) => (
                <select {...props} defaultValue={initial.city}>
                  {cities.map((city) => (
                    <option key={city}>{city}</option>
                  ))}
                </select>
              )}
            </Field>
            <Field name="kind" label="Kind">
              {(props) => (
                <select {...props} defaultValue={initial.kind}>
                  {kinds.map((kind) => (
                    <option key={kind} value={kind}>
                      {kindLabels[kind]}
                    </option>
                  ))}
                </select>
              )}
            </Field>
            <Field name="hostId" label="Host">
              {(props) => (
                <select {...props} defaultValue={initial.hostId}>
                  {hosts.map((host) => (
                    <option key={host.id} value={host.id}>
                      {host.name}
                    </option>
                  ))}
                </select>
              )}
            </Field>
          </div>
          <div className="field-row">
            <Field name="price" label="Euros a night">
              {(props) => <input {...props} type="number" defaultValue={initial.price} />}
            </Field>
            <Field name="guests" label="Guests">
              {(props) => <input {...props} type="number" defaultValue={initial.guests} />}
            </Field>
          </div>
        </Form>
      )}
    </Loaded>
  )
}
