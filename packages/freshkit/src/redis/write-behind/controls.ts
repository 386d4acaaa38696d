import type { Id } from '../../core/entity.ts'
import type { Announcer } from './announce.ts'
import type { Flusher } from './flusher.ts'
import type { Queue } from './queue.ts'
import type { QueueControls } from './types.ts'
import type { Writes } from './writes.ts'

export function createControls(
  queue: Queue,
  flusher: Flusher,
  writes: Writes,
  announcer: Announcer,
  onClosed: () => void,
): QueueControls {
  async function replayRow(id: Id): Promise<boolean> {
    for (;;) {
      const result = await queue.replay(id)
      if (result !== 'busy') return result === 'replayed'
      // A later write is on its way to the database, and the letter cannot go ahead of it.
      await flusher.drain([id])
    }
  }

  return {
    flush: () => flusher.drain(),
    async close() {
      await Promise.all([writes.close(), flusher.stop()])
      await flusher.drain()
      onClosed()
    },
    stats: () => queue.measure(),
    async deadLetters(limit = 1000) {
      return (await queue.deadLetters(limit)).map(({ id, writes, error, attempts, failedAt }) => ({
        id,
        writes: writes.map(({ kind, input }) => (kind === 'delete' ? { kind } : { kind, input })),
        error,
        attempts,
        failedAt: new Date(failedAt),
      }))
    },
    async replay(ids) {
      let count = 0
      for (const id of ids ?? (await queue.deadLetters(Infinity)).map((letter) => letter.id)) {
        if (!(await replayRow(id))) continue
        count++
        await announcer.replayed(id)
      }
      return count
    },
    discard: async (ids) => queue.discard(ids),
  }
}
