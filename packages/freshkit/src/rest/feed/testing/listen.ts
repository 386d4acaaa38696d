import { createParser } from 'eventsource-parser'
import { onTestFinished, vi } from 'vitest'
import { defineEntity } from '../../../core/index.ts'
import { changeFeed } from '../change-feed.ts'

export const note = defineEntity({ name: 'note', freshness: { staleTime: '1h' } })

export const comment = defineEntity({
  name: 'comment',
  touches: { note: { id: (row) => row.noteId, fields: ['commentCount'] } },
})

export const eventually = <T>(check: () => T) => vi.waitFor(check, { timeout: 15_000, interval: 5 })

/** A public feed of notes and comments that closes with the test. */
export function createFeed(options: Partial<Parameters<typeof changeFeed<any>>[1]> = {}) {
  const feed = changeFeed([note, comment], { authorize: 'public', ...options })
  onTestFinished(() => feed.close())
  return feed
}

export const feedRequest = (query = '', headers: Record<string, string> = {}) =>
  new Request(`http://localhost/changes${query}`, { headers })

/** Connects to a feed, and waits until it has caught up. */
export async function listen(
  feed: (request: Request) => Promise<Response>,
  query = '',
  headers: Record<string, string> = {},
  onChange?: (change: any) => void,
) {
  const response = await feed(feedRequest(query, headers))
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader()
  const events: { name?: string; data: any }[] = []
  const client = {
    response,
    events,
    text: '',
    lastId: '',
    hasEnded: false,
    /** Each change as its data, and each reset as `'reset'`. */
    news: () =>
      events.flatMap(({ name, data }) => (name === 'change' ? data : name === 'reset' ? name : [])),
    ids: () => client.news().map((news) => news.id ?? news),
    leave: () => reader.cancel().catch(() => {}),
  }
  const parser = createParser({
    onEvent({ event, id, data }) {
      client.lastId = id ?? client.lastId
      events.push({ name: event, data: JSON.parse(data) })
      if (event === 'change') onChange?.(JSON.parse(data))
    },
  })
  async function read() {
    for (let chunk; !(chunk = await reader.read()).done; parser.feed(chunk.value)) {
      client.text += chunk.value
    }
  }
  void read()
    .catch(() => {})
    .then(() => (client.hasEnded = true))
  onTestFinished(client.leave)
  await eventually(() => {
    if (!events.some(({ name }) => name === 'position')) throw new Error('Not caught up')
  })
  return client
}
