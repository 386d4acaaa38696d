import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect, type AddressInfo, type Socket } from 'node:net'
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, it, onTestFinished } from 'vitest'
import { toNodeHandler } from '../../node/index.ts'
import { createFeed, eventually, feedRequest, listen, note } from './testing/listen.ts'

async function publish(feed: ReturnType<typeof createFeed>, ...ids: (string | number)[]) {
  for (const id of ids) {
    await feed.publish(note, { kind: 'update', id })
    await nextTurn()
  }
}

describe('a client that comes back', () => {
  it('gets what it missed, and then what is new', async () => {
    const feed = createFeed({ history: 3 })
    const first = await listen(feed)
    await publish(feed, 1)
    await eventually(() => expect(first.ids()).toEqual([1]))
    await first.leave()
    await publish(feed, 2, 3, 4)
    const second = await listen(feed, '', { 'Last-Event-ID': first.lastId })
    await publish(feed, 5)
    await eventually(() => expect(second.ids()).toEqual([2, 3, 4, 5]))
  })

  it('is reset when it has missed more than the history holds, and only once', async () => {
    const feed = createFeed({ history: 3 })
    const { lastId } = await listen(feed)
    await publish(feed, 1, 2, 3, 4)
    const second = await listen(feed, '', { 'Last-Event-ID': lastId })
    const third = await listen(feed, '', { 'Last-Event-ID': second.lastId })
    expect([second.news(), third.news()]).toEqual([['reset'], []])
  })

  it('is reset by a server that has restarted with no relay', async () => {
    const { lastId } = await listen(createFeed())
    expect((await listen(createFeed(), '', { 'Last-Event-ID': lastId })).news()).toEqual(['reset'])
  })

  it('has kept its place, by the heartbeat, through changes that it may not see', async () => {
    const feed = createFeed({ history: 3, heartbeat: 20, authorize: () => () => false })
    const first = await listen(feed)
    await publish(feed, 1, 2, 3, 4, 5)
    const { lastId: head } = await listen(feed)
    await eventually(() => expect(first.lastId).toBe(head))
    expect((await listen(feed, '', { 'Last-Event-ID': first.lastId })).news()).toEqual([])
  })
})

describe('a first connection', () => {
  it('gets the recent changes that it asks for, with their ages', async () => {
    const feed = createFeed()
    await publish(feed, 1)
    await sleep(50)
    expect((await listen(feed, '?since=20')).news()).toEqual([])
    const [change] = (await listen(feed, '?since=60000')).news()
    expect(change.id).toBe(1)
    expect(change.age).toBeGreaterThanOrEqual(40)
  })

  it('is told how far back the history is complete', async () => {
    const feed = createFeed({ history: 1 })
    await sleep(100)
    const start = performance.now()
    await publish(feed, 1, 2)
    const { events } = await listen(feed, '?since=60000')
    expect(events[0]!.data.covers).toBeLessThanOrEqual(performance.now() - start)
  })

  it.each(['-1', 'soon', ''])('takes since=%s for none', async (since) => {
    const feed = createFeed()
    await publish(feed, 1)
    expect((await listen(feed, `?since=${since}`)).news()).toEqual([])
  })
})

describe('a client that does not read', () => {
  it('is dropped, while the others go on', async () => {
    const feed = createFeed({ history: 3 })
    const stalled = await feed(feedRequest())
    const reading = await listen(feed)
    await publish(feed, 1, 2, 3, 4, 5)
    await eventually(() => expect(reading.ids()).toEqual([1, 2, 3, 4, 5]))
    expect(feed.stats()).toEqual({ connections: 1, dropped: 1 })
    await expect(stalled.text()).rejects.toThrow('fallen behind')
  })

  it('has its socket closed under node:http', async () => {
    const feed = createFeed({ history: 10 })
    const server = createServer(toNodeHandler(feed)).listen(0, '127.0.0.1')
    await once(server, 'listening')
    const accepted = once(server, 'connection') as Promise<[Socket]>
    const socket = connect((server.address() as AddressInfo).port, '127.0.0.1').pause()
    onTestFinished(() => void (socket.destroy(), server.close()))
    socket.on('error', () => {}).write('GET /changes HTTP/1.1\r\nHost: localhost\r\n\r\n')
    await eventually(() => expect(feed.stats().connections).toBe(1))
    // Long ids fill the kernel's buffers sooner.
    for (let sent = 0; sent < 5000 && !feed.stats().dropped; sent++) {
      await publish(feed, 'x'.repeat(15_000))
    }
    expect(feed.stats()).toEqual({ connections: 0, dropped: 1 })
    const [served] = await accepted
    await eventually(() => expect(served.destroyed).toBe(true))
  })
})
