import { noop, useQueryClient } from '@tanstack/react-query'
import type { Listing } from 'marketplace'
import { useRef, type DOMAttributes } from 'react'
import { reviewQueries } from '../reviews/hooks.ts'
import { listingQueries } from './hooks.ts'

/** Props for a link that loads a listing's page once the pointer or the focus rests on it. */
export function usePrefetchListing({
  id,
  slug,
}: Pick<Listing, 'id' | 'slug'>): DOMAttributes<Element> {
  const queryClient = useQueryClient()
  const timer = useRef<number>(undefined)

  function prefetch(): void {
    // Fresh data costs no request. A failure is for the page to report, if it is opened.
    queryClient.query(listingQueries.getBy('slug', slug)).catch(noop)
    queryClient.query(reviewQueries.list({ listingId: id })).catch(noop)
  }
  const cancel = (): void => clearTimeout(timer.current)
  const start = (): void => {
    cancel()
    timer.current = window.setTimeout(prefetch, 150)
  }
  return { onPointerEnter: start, onFocus: start, onPointerLeave: cancel, onBlur: cancel }
}
