import { Star } from 'lucide-react'
import type { Listing } from 'marketplace'
import type { ReactNode } from 'react'
import { counted } from '../ui/format.ts'

export function Rating({ of }: { of: Pick<Listing, 'rating' | 'reviewCount'> }): ReactNode {
  if (of.rating === null) return <span className="badge">New</span>
  const rating = of.rating.toFixed(1)
  const label = `Rated ${rating} in ${counted(of.reviewCount, 'review')}`
  return (
    <span className="rating" role="img" aria-label={label}>
      <Star /> {rating} <span className="muted">({of.reviewCount})</span>
    </span>
  )
}

export function Stars({ count }: { count: number }): ReactNode {
  return (
    <span className="rating" role="img" aria-label={counted(count, 'star')}>
      {Array.from({ length: count }, (_, at) => (
        <Star key={at} />
      ))}
    </span>
  )
}
