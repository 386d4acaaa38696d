import './ui/base.css'
import './ui/controls.css'
import './ui/layout.css'
import { MutationCache, QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app/app.tsx'
import { toastFailure } from './ui/toast.tsx'

// Any QueryClient will do. Cache times and invalidation come from the entities.
const queryClient = new QueryClient({
  mutationCache: new MutationCache({ onError: toastFailure }),
})

if (import.meta.env.MOCK_API) {
  const { startMockApi } = await import('./mocks/start.ts')
  await startMockApi()
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>
  </StrictMode>,
)
