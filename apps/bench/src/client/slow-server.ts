import type { Api, Listing } from './contender.ts'
import { draw, REFUSED, ROWS, type View } from './schedule.ts'

export interface SlowServer {
  api: Api
  /** Every read that was sent, those that the client then abandoned too. */
  reads: number
  /** What a view would be told now. */
  truth: (view: View) => Listing | Listing[]
  /** Runs the next event on the network, or returns false if there is none up to that tick. */
  step: (upTo: number) => boolean
}

/** A request takes 1 to 4 ticks to arrive and its reply 1 to 4 more, so that they overtake. */
export function createSlowServer(seed: number): SlowServer {
  const rows = ROWS.map((row) => ({ ...row }))
  const events: { tick: number; run: () => void }[] = []
  let now = 0

  function later(name: string, run: () => void): void {
    const delay = 1 + draw(4000, seed, Math.floor(now), name) / 1000
    events.push({ tick: Math.floor(now) + delay, run })
    events.sort((a, b) => a.tick - b.tick)
  }

  function request<T>(name: string, answer: () => T | Error): Promise<T> {
    return new Promise((resolve, reject) => {
      later(`ask ${name}`, () => {
        const reply = answer()
        later(`reply ${name}`, () => (reply instanceof Error ? reject(reply) : resolve(reply)))
      })
    })
  }

  function read<T>(view: View): Promise<T> {
    server.reads++
    return request(`read ${view}`, () => server.truth(view) as T)
  }

  const server: SlowServer = {
    reads: 0,
    api: {
      get: (id) => read(id),
      list: ({ city }) => read(city),
      update: (id, patch) =>
        request<Listing>(`update ${id}`, () =>
          patch.title === REFUSED
            ? Object.assign(new Error('A title is required'), { status: 422 })
            : { ...Object.assign(rows[id]!, patch, { revision: rows[id]!.revision + 1 }) },
        ),
    },
    truth: (view) =>
      structuredClone(typeof view === 'number' ? rows[view]! : rows.filter((r) => r.city === view)),
    step(upTo) {
      const event = events[0] && events[0].tick <= upTo ? events.shift() : undefined
      now = event?.tick ?? upTo
      event?.run()
      return !!event
    },
  }
  return server
}
