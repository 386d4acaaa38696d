import type { Change } from '../../core/change.ts'
import type { Entity, Id } from '../../core/entity.ts'
import { eventsOf } from '../../server/server-tags.ts'
import { changesOf } from '../../server/write-changes.ts'
import type { Settings } from './options.ts'
import type { Fate, Outcome } from './queue.ts'

/**
 * Tells the cache, and so its subscribers, what `cached` cannot see: it sees a write when that is
 * acknowledged, but lists change when it is saved.
 */
export interface Announcer {
  /** Before the writes leave Redis, so that a flusher that dies next leaves no stale list. */
  saved(outcomes: Outcome[]): Promise<void>
  /** After, since only now does a read by id give the row just as the database has it. */
  settled(outcomes: Outcome[], fates: Fate[]): Promise<void>
  replayed(id: Id): Promise<void>
}

export function createAnnouncer(entity: Entity, settings: Settings): Announcer {
  const { onError } = settings

  function changesBy({ row: { id, writes }, result, reply }: Outcome): Change[] {
    if (result !== 'saved') return []
    const { kind, input } = writes[0]!
    const args = kind === 'create' ? [input] : [id, input]
    return changesOf(entity, { type: 'write', kind }, args, reply)
  }

  async function tell(changes: Change[]): Promise<void> {
    await Promise.all(
      changes.map(async (change) => settings.cache?.applyChange(entity, change)),
    ).catch(onError)
  }

  return {
    async saved(outcomes) {
      const { cache } = settings
      if (!cache) return
      const tags = eventsOf(entity, outcomes.flatMap(changesBy)).flatMap((event) => event.tags)
      if (tags.length) await cache.invalidate(tags).catch(onError)
    },
    // Reads by id stop showing a write that died, and show it again when it is replayed.
    settled: (outcomes, fates) =>
      tell(
        outcomes.flatMap((outcome, at) =>
          fates[at] === 'dead' ? [{ kind: 'upsert', id: outcome.row.id }] : changesBy(outcome),
        ),
      ),
    replayed: (id) => tell([{ kind: 'upsert', id }]),
  }
}
