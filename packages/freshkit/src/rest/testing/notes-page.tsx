import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { createRoot } from 'react-dom/client'
import { createQueryHooks } from '../../react/index.ts'
import { restRepository } from '../index.ts'
import { note } from './note.ts'

const settings = new URLSearchParams(location.search)

const repository = restRepository(note, {
  baseUrl: settings.get('api') ?? '/api',
  // The usual recipe, which lets the browser's cache answer.
  fetch: (url, init) => fetch(url, settings.has('naive') ? { ...init, cache: 'default' } : init),
})
const { useListNotes, useUpdateNote } = createQueryHooks(note, repository)

function Notes() {
  const { data, isStale } = useListNotes()
  const { mutate, status } = useUpdateNote()
  return (
    <main data-write={status} data-stale={isStale}>
      <ul>
        {data?.map(({ id, title }) => (
          <li key={id}>{title}</li>
        ))}
      </ul>
      <button onClick={() => mutate({ id: '1', patch: { title: 'New' } })}>Rename</button>
    </main>
  )
}

createRoot(document.querySelector('div')!).render(
  <QueryClientProvider client={new QueryClient()}>
    <Notes />
  </QueryClientProvider>,
)
