import type { ListingFilter } from 'marketplace'
import { create } from 'zustand'

/** What the visitor has chosen. The listings themselves live in the query cache, never here. */
interface BrowseState {
  filter: Pick<ListingFilter, 'city' | 'kind' | 'sort'>
  selected: number[]
  setFilter: (change: BrowseState['filter']) => void
  toggle: (id: number) => void
  deselect: (ids: readonly number[]) => void
}

export const useBrowseStore = create<BrowseState>((set) => ({
  filter: { sort: 'newest' },
  selected: [],
  setFilter: (change) => set(({ filter }) => ({ filter: { ...filter, ...change }, selected: [] })),
  toggle: (id) =>
    set(({ selected }) => ({
      selected: selected.includes(id)
        ? selected.filter((other) => other !== id)
        : [...selected, id],
    })),
  deselect: (ids) =>
    set(({ selected }) => ({ selected: selected.filter((id) => !ids.includes(id)) })),
}))
