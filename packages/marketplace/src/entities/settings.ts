import { defineEntity, presets, type inferRow } from 'freshkit'
import { z } from 'zod'

/** The id of the only row. */
export const SITE = 'site'

const ChoicesSchema = z.object({
  /** Shown above every page, unless empty. */
  announcement: z.string().trim().max(120, 'Use at most 120 characters'),
  acceptsListings: z.boolean(),
})

export const settings = defineEntity({
  name: 'settings',
  plural: 'settings',
  schema: ChoicesSchema.extend({ id: z.string() }),
  freshness: presets.config,
  inputs: { update: ChoicesSchema.partial() },
})

export const settingsOperations = ['get', 'update'] as const

export type Settings = inferRow<typeof settings>
