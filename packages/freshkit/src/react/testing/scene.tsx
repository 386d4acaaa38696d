import { QueryClient, QueryClientProvider, type QueryClientConfig } from '@tanstack/react-query'
import { act, cleanup, renderHook } from '@testing-library/react'
import { onTestFinished } from 'vitest'
import { defineEntity, memoryRepository } from '../../core/index.ts'
import { createQueryHooks } from '../index.ts'

export const ROWS = ['Lyon', 'Lyon', 'Oslo', 'Oslo', 'Riga', 'Riga'].map((city, at) => ({
  id: at + 1,
  title: `Home ${at + 1}`,
  slug: `home-${at + 1}`,
  city,
  price: (at + 1) * 10,
}))

export const DECLARED = {
  dependsOn: ['city', 'price'],
  matches: (row, params) => !params.city || row.city === params.city,
}

export const failure = (status?: number) => Object.assign(new Error(`status ${status}`), { status })

/** Lets promises, TanStack's notifications and React all finish. */
export async function settle() {
  for (let round = 0; round < 4; round++) {
    await act(() => new Promise((resolve) => setTimeout(resolve)))
  }
}

/**
 * A repository that records its calls. `hold(method)` lets the next call reach the server at once,
 * and keeps its reply back until the returned function is called (with an error, to fail it).
 */
export function watch(server) {
  const calls: { method: string; args: any[]; ctx: any }[] = []
  const holds: { method: string; released: Promise<unknown>; early?: boolean }[] = []
  const methods = Object.keys(server).map((method) => [
    method,
    async (...args) => {
      calls.push({ method, args: args.slice(0, -1), ctx: args.at(-1) })
      const at = holds.findIndex((hold) => hold.method === method)
      const [hold] = at < 0 ? [] : holds.splice(at, 1)
      if (hold?.early) await hold.released
      const reply = await server[method](...args)
      await hold?.released
      return reply
    },
  ])
  const holder = (early: boolean) => (method: string) => {
    const { promise, resolve, reject } = Promise.withResolvers<void>()
    holds.push({ method, released: promise, early })
    promise.catch(() => {})
    return (error?: Error) => {
      if (error) reject(error)
      else resolve()
      return settle()
    }
  }
  return {
    repository: Object.fromEntries(methods),
    calls,
    hold: holder(false),
    /** The same, but the call reaches the server only when it is released. */
    holdRequest: holder(true),
    /** The calls since the last time, as `method argument…`. */
    taken: () =>
      calls
        .splice(0)
        .map(({ method, args }) =>
          [
            method,
            ...args
              .filter((arg) => arg !== undefined)
              .map((arg) => JSON.stringify(arg).replaceAll('"', '')),
          ].join(' '),
        ),
  }
}

export function createScreen(config?: QueryClientConfig) {
  const client = new QueryClient(config ?? { defaultOptions: { queries: { retry: false } } })
  const wrapper = ({ children }) => (
    <QueryClientProvider client={client}>{children}</QueryClientProvider>
  )
  onTestFinished(() => {
    cleanup()
    client.clear()
  })
  /** Mounts a component that calls a hook; `seen` is its data at each render. */
  async function mount(use: (props?: any) => any, initialProps?: unknown) {
    const seen: any[] = []
    const view = renderHook(
      (props) => {
        const result = use(props)
        seen.push(result.data)
        return { ...result }
      },
      { wrapper, initialProps },
    )
    await settle()
    return {
      ...view,
      seen,
      get now() {
        return view.result.current
      },
      /** Starts a write, and gives an object that says when and how it settled. */
      async write(variables) {
        const outcome: { settled: boolean; error?: any; reply?: any } = { settled: false }
        view.result.current.mutateAsync(variables).then(
          (reply) => Object.assign(outcome, { settled: true, reply }),
          (error) => Object.assign(outcome, { settled: true, error }),
        )
        await settle()
        return outcome
      },
    }
  }
  return { client, wrapper, mount }
}

interface SceneOptions {
  entity?: object
  rows?: any[]
  memory?: object
  /** Methods to add to the server, replace or (with `undefined`) remove. */
  methods?: (server) => object
  config?: QueryClientConfig
}

/** Listings on a watched in-memory server, with their hooks and a client. No `getMany` by default. */
export function createScene({ entity, rows = ROWS, memory, methods, config }: SceneOptions = {}) {
  const listing: any = defineEntity({ name: 'listing', freshness: { staleTime: '5m' }, ...entity })
  const server: any = memoryRepository(listing, rows, { pageSize: 2, ...memory })
  const all = Object.entries({ ...server, getMany: undefined, ...methods?.(server) })
  const watched = watch(Object.fromEntries(all.filter(([, method]) => method)))
  const hooks: any = createQueryHooks(listing, watched.repository)
  return { listing, server, hooks, ...watched, ...createScreen(config) }
}

export const titles = (rows) => rows?.map((row) => row.title)
export const ids = (rows) => rows?.map((row) => row?.id ?? null)
