import { parseRequestUrl } from '../handler/request-url.ts'
import { openConnection, type Connection, type Item } from './connection.ts'
import type { History } from './history.ts'
import type { Filter, Settings } from './options.ts'
import { WIRE_VERSION } from './wire.ts'

export interface Clients {
  /** Starts a request's stream where it asks to, with nothing between that and the next news. */
  add(request: Request, filter: Filter<unknown>): ReadableStream<Uint8Array>
  tell(items: readonly Item[]): void
  stats(): { connections: number; dropped: number }
  endAll(): void
}

/** The open connections of one process. */
export function createClients(entities: string[], history: History, settings: Settings): Clients {
  const { heartbeat, reauthorizeAfter, onError } = settings
  const open = new Set<Connection>()
  let dropped = 0

  function missedBy(request: Request, since: number): { missed: Item[]; covers?: number } {
    const now = performance.now()
    const lastId = request.headers.get('Last-Event-ID')
    if (lastId) return { missed: history.after(lastId) ?? [{ id: history.head(), at: now }] }
    if (!(since > 0)) return { missed: [] }
    const { news, covers } = history.recent(since)
    const missed = news.map((item) => ({ ...item, age: Math.floor(now - item.at) }))
    return { missed, covers: Math.floor(covers) }
  }

  function add(request: Request, filter: Filter<unknown>): ReadableStream<Uint8Array> {
    const query = parseRequestUrl(request.url)?.searchParams
    const { missed, covers } = missedBy(request, Number(query?.get('since')))
    const connection = openConnection({
      ready: { version: WIRE_VERSION, entities, heartbeat, covers },
      filter,
      origin: query?.get('origin') ?? undefined,
      // Catching up on the whole history must not itself count as falling behind.
      limit: settings.history + missed.length + 1,
      onError,
      onEnd(slow) {
        if (slow) dropped++
        open.delete(connection)
        clearInterval(beat)
        clearTimeout(expiry)
        request.signal.removeEventListener('abort', end)
      },
    })
    const end = (): void => connection.end()
    const tellPosition = (): void => connection.push([{ position: history.head() }])
    const beat = setInterval(tellPosition, heartbeat)
    // Spread out, or clients that came together after a restart would return together for ever.
    const expiry = setTimeout(end, reauthorizeAfter * (1 - Math.random() / 4))
    open.add(connection)
    connection.push(missed)
    tellPosition()
    if (request.signal.aborted) end()
    else request.signal.addEventListener('abort', end)
    return connection.body
  }

  return {
    add,
    tell(items) {
      for (const connection of open) connection.push(items)
    },
    stats: () => ({ connections: open.size, dropped }),
    endAll() {
      for (const connection of open) connection.end()
    },
  }
}
