import { z } from 'zod'
import { defineEntity } from '../../../core/index.ts'
import type { Random } from './random.ts'

/** What one schedule's app declares, and how its API behaves. */
export function drawSettings(random: Random) {
  return {
    dependsOn: random.chance(0.7),
    matches: random.chance(0.7),
    version: random.chance(0.5),
    softDelete: random.chance(0.5),
    relations: random.chance(0.3),
    summaries: random.chance(0.3),
    batching: random.chance(0.3),
    optimistic: random.chance(0.5),
    replies: random.pick(['row', 'row', 'row', 'nothing', 'patch', 'bare'] as const),
    feed: random.pick(['none', 'rows', 'after', 'fields', 'ids'] as const),
    /** Only edits, lists and rows: as much as the hand-written recipe covers. */
    basic: false,
  }
}

export type Settings = ReturnType<typeof drawSettings>

export function declare(settings: Settings) {
  const listing = defineEntity({
    name: 'listing',
    schema: z.looseObject({ id: z.number(), revision: z.number(), city: z.string() }),
    freshness: { staleTime: 'forever' },
    version: settings.version ? 'revision' : undefined,
    softDelete: settings.softDelete ? 'deleted' : undefined,
    lists: {
      dependsOn: settings.dependsOn ? ['city', 'price'] : undefined,
      matches: settings.matches
        ? (row, params) =>
            (!params.city || row.city === params.city) && row.deleted === !!params.deleted
        : undefined,
    },
    lookups: { slug: {} },
    embeds: settings.relations ? { host: (row) => row.hostId } : undefined,
    queries: { total: { dependsOn: settings.dependsOn ? ['price'] : undefined } },
    commands: { raise: {} },
  })
  const host = defineEntity({ name: 'host' })
  const review = defineEntity({
    name: 'review',
    freshness: { staleTime: 'forever' },
    touches: { listing: (row) => row.listingId },
  })
  return { listing, host, review }
}
