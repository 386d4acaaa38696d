import type { ReactNode } from 'react'
import { Field, Form } from '../ui/form.tsx'
import { counted } from '../ui/format.ts'
import { useCreateReview } from './hooks.ts'

export function ReviewForm({ listingId }: { listingId: number }): ReactNode {
  // A review `touches` its listing, so the rating follows with no code here.
  const create = useCreateReview()
  return (
    <div className="card stack">
      <h3>Stayed here?</h3>
      <Form
        write={create}
        action="Post review"
        onSubmit={(entry, form) =>
          create.mutate(
            {
              listingId,
              author: entry('author'),
              stars: Number(entry('stars')),
              text: entry('text'),
            },
            { onSuccess: () => form.reset() },
          )
        }
      >
        <div className="field-row">
          <Field name="author" label="Your name">
            {(props) => <input {...props} autoComplete="given-name" />}
          </Field>
          <Field name="stars" label="Stars">
            {(props) => (
              <select {...props}>
                {[5, 4, 3, 2, 1].map((stars) => (
                  <option key={stars} value={stars}>
                    {counted(stars, 'star')}
                  </option>
                ))}
              </select>
            )}
          </Field>
        </div>
        <Field name="text" label="Your review">
          {(props) => <textarea {...props} />}
        </Field>
      </Form>
    </div>
  )
}
