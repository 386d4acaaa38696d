import { defineEntity, presets, type inferRow } from 'freshkit'
import { z } from 'zod'

const ProfileSchema = z.object({
  name: z.string().trim().min(1, 'Give a name').max(40, 'Use at most 40 characters'),
  bio: z.string().trim().max(300, 'Use at most 300 characters'),
})

export const host = defineEntity({
  name: 'host',
  schema: ProfileSchema.extend({ id: z.int(), since: z.int() }),
  freshness: presets.catalog,
  parseId: Number,
  inputs: { update: ProfileSchema.partial() },
  // There is one list, of every host in order of id, so no edit can move a row.
  lists: { dependsOn: [] },
})

export const hostOperations = ['get', 'getMany', 'list', 'update'] as const

export type Host = inferRow<typeof host>
