import { decode, type Message } from './message.ts'
import type { RelayEntry } from './relay.ts'

/** Something that connections are to be told: a change, or with no message, a reset. */
export interface News {
  /** Absent for a change that the relay did not take. */
  id?: string
  message?: Message
  /** When this process heard of it, by `performance.now()`. */
  at: number
}

export interface History {
  /** The id of the latest entry, once the relay has given one. */
  head(): string | undefined
  /** Whether these entries follow the latest one, and each other, with no change missing. */
  continuesWith(entries: RelayEntry[]): boolean
  /** Records entries, and gives what is new: their changes, or one reset if there is a gap. */
  add(entries: RelayEntry[]): News[]
  /** The changes after that id; `undefined` if it is too old, or was never seen here. */
  after(id: string): News[] | undefined
  /** The changes of the last `span` milliseconds, and how far back none is missing. */
  recent(span: number): { news: News[]; covers: number }
}

/** The latest changes, with no gap among them, for clients that have to catch up. */
export function createHistory(limit: number): History {
  const kept: News[] = []
  /** The position before the first one that is kept. */
  let floor: string | undefined
  let completeSince = Infinity
  const head = (): string | undefined => kept.at(-1)?.id ?? floor

  function add(entries: RelayEntry[]): News[] {
    const now = performance.now()
    const added: News[] = []
    let hasGap = false
    for (const { id, previous, message: text } of entries) {
      const message = decode(text)
      if (!message || previous !== head()) {
        hasGap = true
        kept.length = 0
        floor = message ? previous : id
        completeSince = now
      }
      if (!message) continue
      // What comes with a gap may be of any age.
      const news = { id, message, at: hasGap ? -Infinity : now }
      kept.push(news)
      added.push(news)
    }
    const dropped = kept.splice(0, kept.length - limit).at(-1)
    if (dropped) {
      floor = dropped.id
      completeSince = Math.max(completeSince, dropped.at)
    }
    return hasGap ? [{ id: head(), at: now }] : added
  }

  return {
    head,
    add,
    continuesWith: (entries) =>
      entries.every(
        ({ previous, message }, at) =>
          previous === (entries[at - 1]?.id ?? head()) && decode(message),
      ),
    after(id) {
      const index = kept.findLastIndex((news) => news.id === id)
      return index >= 0 || id === floor ? kept.slice(index + 1) : undefined
    },
    recent(span) {
      const now = performance.now()
      const covers = Math.max(0, Math.min(span, now - completeSince))
      return { news: kept.filter(({ at }) => now - at <= covers), covers }
    },
  }
}
