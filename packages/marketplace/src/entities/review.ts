import { defineEntity, type inferRow } from 'freshkit'
import { z } from 'zod'

const NewReviewSchema = z.object({
  listingId: z.int(),
  author: z.string().trim().min(1, 'Give your name').max(40, 'Use at most 40 characters'),
  stars: z.int().min(1, 'Give 1 to 5 stars').max(5, 'Give 1 to 5 stars'),
  text: z.string().trim().min(1, 'Write a few words').max(500, 'Use at most 500 characters'),
})

export const review = defineEntity({
  name: 'review',
  schema: NewReviewSchema.extend({ id: z.int(), createdAt: z.iso.datetime() }),
  freshness: { staleTime: '2m', consistency: 'eventual' },
  parseId: Number,
  inputs: { create: NewReviewSchema },
  lists: {
    params: z.object({ listingId: z.int() }),
    dependsOn: ['listingId'],
    matches: (row, { listingId }) => row.listingId === listingId,
  },
  touches: { listing: { id: (row) => row.listingId, fields: ['rating', 'reviewCount'] } },
})

export const reviewOperations = ['get', 'list', 'create', 'delete'] as const

export type Review = inferRow<typeof review>
