import type { Tracker, Applied } from '../../query/state.ts'

/** Tells of each change that a write of this client made, those through `touches` included. */
export function onOwnChange(
  tracker: Tracker,
  listener: (applied: Applied, unanswered: boolean) => void,
): () => void {
  let cause: Applied['change'] | undefined
  const hear = (applied: Applied, direct: boolean): void => {
    if (direct) cause = applied.change
    if (cause?.own || cause?.unanswered) listener(applied, !!cause.unanswered)
  }
  tracker.listeners.add(hear)
  return () => void tracker.listeners.delete(hear)
}
