import type { Entity, Id, Row } from '../core/entity.ts'
import { sameId } from '../core/read.ts'
import { rowTag } from '../core/tags.ts'
import { entriesWith, show } from './entries.ts'
import { inOneRender } from './managers.ts'
import type { Tracker, Write } from './state.ts'

/** Takes a place behind the unsettled writes to the same rows, and shows the preview, if any. */
export function beginWrite(
  tracker: Tracker,
  entity: Entity,
  ids: Id[],
  preview?: Row | null,
): Write {
  const earlier = [...tracker.writes].filter(
    (other) =>
      other.entity.name === entity.name && other.ids.some((a) => ids.some((b) => sameId(a, b))),
  )
  const turn = Promise.all(earlier.map((other) => other.over))
  let finish!: () => void
  const finished = new Promise<void>((resolve) => (finish = resolve))
  const over = turn.then(() => finished)
  const write = { entity, ids, preview, turn, over, finish, signal: tracker.user.signal }
  tracker.writes.add(write)
  inOneRender(() => showRows(tracker, write))
  return write
}

/** Lets the next write go, and swaps the preview for what `applyOutcome` does, in one render. */
export function endWrite<T>(tracker: Tracker, write: Write, applyOutcome: () => T): T | undefined {
  write.finish()
  if (!tracker.writes.delete(write)) return undefined
  return inOneRender(() => {
    try {
      return applyOutcome()
    } finally {
      showRows(tracker, write)
    }
  })
}

function showRows(tracker: Tracker, { entity, ids, preview }: Write): void {
  if (preview === undefined) return
  const tags = ids.map((id) => rowTag(entity.name, id))
  for (const entry of entriesWith(tracker, tags)) show(tracker, entry)
}
