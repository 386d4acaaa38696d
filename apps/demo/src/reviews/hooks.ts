import { createQueryHooks } from 'freshkit/react'
import { restRepository } from 'freshkit/rest'
import { review, reviewOperations } from 'marketplace'
import { api } from '../api.ts'

export const { useListReviews, useCreateReview, useDeleteReview, reviewQueries } = createQueryHooks(
  review,
  restRepository(review, { ...api, operations: reviewOperations }),
)
