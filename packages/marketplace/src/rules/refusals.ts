import { RepositoryError, ValidationError } from 'freshkit'
import type { Settings } from '../entities/settings.ts'

/** Refuses a new listing (403) while the site takes none. */
export function assertAcceptsListings({ acceptsListings }: Settings): void {
  if (!acceptsListings) {
    throw new RepositoryError('The site is not taking new listings', { status: 403 })
  }
}

/** Refuses a write (422) whose field names a row that was not found. */
export function assertFound<Row>(
  row: Row | null | undefined,
  field: 'hostId' | 'listingId',
): asserts row is Row {
  if (row) return
  const message = field === 'hostId' ? 'There is no such host' : 'There is no such listing'
  throw new ValidationError(message, [{ path: field, message }])
}
