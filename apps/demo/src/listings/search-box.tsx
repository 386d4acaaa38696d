import './search-box.css'
import { keepPreviousData } from '@tanstack/react-query'
import { Search } from 'lucide-react'
import type { SearchHit } from 'marketplace'
import { useState, type ReactNode } from 'react'
import { Link } from 'wouter'
import { Scene } from '../illustrations/scene.tsx'
import { useDebounced } from '../ui/use-debounced.ts'
import { useListingSearch } from './hooks.ts'
import { usePrefetchListing } from './use-prefetch-listing.ts'

export function SearchBox(): ReactNode {
  const [typed, setTyped] = useState('')
  const text = useDebounced(typed.trim(), 200)
  return (
    <search className="search" onKeyDown={({ key }) => key === 'Escape' && setTyped('')}>
      <Search />
      <input
        type="search"
        aria-label="Search stays"
        placeholder="Search stays"
        maxLength={80}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      {typed && text && <Hits text={text} onOpen={() => setTyped('')} />}
    </search>
  )
}

function Hits({ text, onOpen }: { text: string; onOpen: () => void }): ReactNode {
  // Search is `time-only`: a result is kept for 30 seconds, and no write asks for it again.
  const { data: hits, isError } = useListingSearch({ text }, { placeholderData: keepPreviousData })
  return (
    // Safari gives a pressed link no focus, which would close the list before the click.
    <div className="hits card" aria-live="polite" onMouseDown={(event) => event.preventDefault()}>
      {hits?.map((hit) => (
        <Hit key={hit.id} hit={hit} onOpen={onOpen} />
      ))}
      {!hits?.length && (
        <p className="muted">
          {hits ? `No stay matches “${text}”` : isError ? 'The search failed' : 'Searching…'}
        </p>
      )}
    </div>
  )
}

function Hit({ hit, onOpen }: { hit: SearchHit; onOpen: () => void }): ReactNode {
  return (
    <Link href={`/stays/${hit.slug}`} className="row" onClick={onOpen} {...usePrefetchListing(hit)}>
      <Scene of={hit} />
      <span>
        {hit.title} <small className="muted">{hit.city}</small>
      </span>
    </Link>
  )
}
