import './reviews.css'
import { X } from 'lucide-react'
import type { Review } from 'marketplace'
import type { ReactNode } from 'react'
import { Avatar } from '../ui/avatar.tsx'
import { monthOf } from '../ui/format.ts'
import { Loaded } from '../ui/loaded.tsx'
import { useDeleteReview, useListReviews } from './hooks.ts'
import { Stars } from './rating.tsx'
import { ReviewForm } from './review-form.tsx'

export function Reviews({ listingId }: { listingId: number }): ReactNode {
  const query = useListReviews({ listingId })
  return (
    <section aria-label="Reviews" className="reviews">
      <div className="stack">
        <h2>Reviews</h2>
        <Loaded query={query}>
          {(reviews) =>
            reviews.length ? (
              reviews.map((review) => <ReviewItem key={review.id} review={review} />)
            ) : (
              <p className="muted">Nobody has written one yet.</p>
            )
          }
        </Loaded>
      </div>
      <ReviewForm listingId={listingId} />
    </section>
  )
}

function ReviewItem({ review }: { review: Review }): ReactNode {
  const remove = useDeleteReview({ optimistic: true })
  return (
    <article className="review">
      <Avatar name={review.author} />
      <div>
        <p className="row">
          <strong>{review.author}</strong>
          <Stars count={review.stars} />
          <small className="muted">{monthOf(review.createdAt)}</small>
        </p>
        <p className="prose">{review.text}</p>
      </div>
      <button
        className="button quiet"
        aria-label={`Delete the review by ${review.author}`}
        onClick={() => remove.mutate(review.id)}
      >
        <X />
      </button>
    </article>
  )
}
