import type { Repository } from 'freshkit'
import { assertFound, type review, type Review } from 'marketplace'
import { existing } from './existing.ts'
import { findListing } from './listings.ts'
import type { Database } from './open-database.ts'

export function reviewRepository(database: Database): Repository<typeof review, 'output'> {
  return {
    get: async (id) => database.one<Review>('SELECT * FROM reviews WHERE id = :id', { id }),
    list: async ({ listingId }) =>
      database.all<Review>('SELECT * FROM reviews WHERE listingId = :listingId ORDER BY id DESC', {
        listingId,
      }),
    create: async (input) =>
      database.transaction(() => {
        assertFound(findListing(database, input.listingId), 'listingId')
        const row = { ...input, createdAt: new Date().toISOString() }
        return { ...row, id: database.insert('reviews', row) }
      }),
    async delete(id) {
      return existing(
        database.one('DELETE FROM reviews WHERE id = :id RETURNING *', { id }),
        'review',
        id,
      )
    },
  }
}
