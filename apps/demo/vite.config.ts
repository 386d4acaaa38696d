import react from '@vitejs/plugin-react'
import { msw } from 'msw/vite'
import { defaultClientConditions, defineConfig } from 'vite'

// With API_URL, `/api` is proxied to that server. Without it, MSW answers in the browser.
const apiUrl = process.env.API_URL

export default defineConfig({
  base: './',
  plugins: [react(), !apiUrl && msw({ mode: 'worker-only' })],
  define: { 'import.meta.env.MOCK_API': !apiUrl },
  server: { proxy: apiUrl ? { '/api': { target: apiUrl, changeOrigin: true } } : undefined },
  // `source` runs freshkit from its TypeScript, with no build. An app of your own leaves it out.
  resolve: { conditions: ['source', ...defaultClientConditions] },
})
