import { cities, kinds, sorts } from 'marketplace'
import type { ReactNode } from 'react'
import { kindLabels, sortLabels } from './labels.ts'
import { useBrowseStore } from './store.ts'

export function Filters(): ReactNode {
  const { filter, setFilter } = useBrowseStore()
  return (
    <div className="filters">
      <div role="group" aria-label="City" className="chips">
        {[undefined, ...cities].map((city) => (
          <button
            key={city ?? 'all'}
            aria-pressed={filter.city === city}
            onClick={() => setFilter({ city })}
          >
            {city ?? 'Anywhere'}
          </button>
        ))}
      </div>
      <select
        aria-label="Kind"
        value={filter.kind ?? ''}
        onChange={({ target }) => setFilter({ kind: kinds.find((kind) => kind === target.value) })}
      >
        <option value="">Any kind</option>
        {kinds.map((kind) => (
          <option key={kind} value={kind}>
            {kindLabels[kind]}
          </option>
        ))}
      </select>
      <select
        aria-label="Order"
        value={filter.sort}
        onChange={({ target }) => setFilter({ sort: sorts.find((sort) => sort === target.value) })}
      >
        {sorts.map((sort) => (
          <option key={sort} value={sort}>
            {sortLabels[sort]}
          </option>
        ))}
      </select>
    </div>
  )
}
