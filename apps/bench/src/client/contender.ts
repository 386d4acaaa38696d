import type { ReactNode } from 'react'

export interface Listing {
  id: number
  title: string
  city: string
  revision: number
}

export type Patch = Partial<Pick<Listing, 'title' | 'city'>>

/** The server, as every contender calls it. An update replies with the whole row. */
export interface Api {
  get: (id: number) => Promise<Listing>
  list: (params: { city: string }) => Promise<Listing[]>
  update: (id: number, patch: Patch) => Promise<Listing>
}

/** One way to write the same slice, with a cache of its own. */
export interface Slice {
  provide: (children: ReactNode) => ReactNode
  useRow: (id: number) => Listing | null | undefined
  useList: (city: string) => Listing[] | undefined
  useUpdate: () => (update: { id: number; patch: Patch }) => Promise<unknown>
  close: () => void
}

/** `gcTime` is in milliseconds. Nothing goes stale by age in any contender. */
export type Contender = (api: Api, gcTime?: number) => Slice
